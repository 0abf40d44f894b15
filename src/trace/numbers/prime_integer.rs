//! Whether an integer is prime.

use serde::{Deserialize, Serialize};

use super::PrimeFactors;
use crate::problem::factoring::IrreducibleAnswer;
use crate::problem::numbers as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "prime-integer")]
pub(crate) struct PrimeInteger {
    /// Absent for 0 and the units.
    pub(crate) factors: Option<PrimeFactors>,
}

impl Proof for PrimeInteger {
    type Given = given::PrimeInteger;

    fn answer(&self, _: &Self::Given) -> IrreducibleAnswer {
        IrreducibleAnswer {
            irreducible: self.factors.as_ref().is_some_and(|found| found.splits.is_empty()),
        }
    }
}
