//! The number of monic irreducibles of a degree, by Gauss's formula.

use serde::{Deserialize, Serialize};

use crate::problem::fields as given;
use crate::problem::linear::Count;
use crate::trace::Proof;
use crate::trace::numbers::Totient;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "gauss-formula")]
pub(crate) struct CountIrreducibles {
    pub(crate) count: Count,
    /// Of q^degree - 1, where that can be factored. It counts the primitive elements.
    pub(crate) totient: Option<Totient>,
}

impl Proof for CountIrreducibles {
    type Given = given::CountIrreducibles;

    fn answer(&self, given: &Self::Given) -> given::CountIrreduciblesAnswer {
        let primitive = self.totient.as_ref().map(|found| found.totient / given.degree as u64);
        given::CountIrreduciblesAnswer { count: self.count.clone(), primitive }
    }
}
