//! The primitive roots modulo n.

use serde::{Deserialize, Serialize};

use super::Totient;
use crate::problem::fields::PrimitiveElementsAnswer;
use crate::problem::numbers as given;
use crate::trace::Proof;
use crate::trace::fields::PrimitiveElements;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "primitive-roots")]
pub(crate) struct PrimitiveRoots {
    pub(crate) totient: Totient,
    /// Absent unless n is 2, 4, a power of an odd prime or twice one.
    pub(crate) search: Option<PrimitiveElements>,
}

impl Proof for PrimitiveRoots {
    type Given = given::PrimitiveRoots;

    fn answer(&self, _: &Self::Given) -> PrimitiveElementsAnswer {
        let powers = self.search.iter().flat_map(|search| &search.elements);
        let mut elements: Vec<_> = powers.map(|power| power.value.clone()).collect();
        elements.sort();
        PrimitiveElementsAnswer { elements }
    }
}
