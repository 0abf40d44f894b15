//! Euler's function.

use serde::{Deserialize, Serialize};

use super::PrimeFactors;
use crate::problem::numbers as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "totient")]
pub(crate) struct Totient {
    pub(crate) factors: PrimeFactors,
    pub(crate) totient: u64,
}

impl Proof for Totient {
    type Given = given::Totient;

    fn answer(&self, _: &Self::Given) -> given::TotientAnswer {
        given::TotientAnswer { totient: self.totient }
    }
}
