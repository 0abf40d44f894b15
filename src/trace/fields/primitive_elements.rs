//! The primitive elements of a field.

use serde::{Deserialize, Serialize};

use super::{ElementOrder, PowerChain, Powers};
use crate::algebra::Scalar;
use crate::problem::fields as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "primitive-elements")]
pub(crate) struct PrimitiveElements {
    /// The candidates before the first primitive element.
    pub(crate) rejected: Vec<Rejected>,
    pub(crate) found: ElementOrder,
    /// The powers of the element found, in a small field.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) table: Option<Powers>,
    /// Its powers whose exponents are prime to q - 1.
    pub(crate) elements: Vec<Power>,
}

/// element^exponent = 1, where exponent = (q - 1) / prime.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Rejected {
    pub(crate) element: Scalar,
    pub(crate) prime: u64,
    pub(crate) exponent: u64,
    pub(crate) chain: PowerChain,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Power {
    pub(crate) exponent: u64,
    pub(crate) value: Scalar,
}

impl Proof for PrimitiveElements {
    type Given = given::PrimitiveElements;

    fn answer(&self, _: &given::PrimitiveElements) -> given::PrimitiveElementsAnswer {
        given::PrimitiveElementsAnswer {
            elements: self.elements.iter().map(|power| power.value.clone()).collect(),
        }
    }
}
