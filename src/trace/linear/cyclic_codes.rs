//! The cyclic codes of one length, from the factors of x^n - 1.

use serde::{Deserialize, Serialize};

use crate::algebra::Poly;
use crate::problem::linear as given;
use crate::trace::Proof;
use crate::trace::factoring::Factorisation;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "cyclic-codes")]
pub(crate) struct CyclicCodes {
    pub(crate) factorisation: Factorisation,
    /// In the order of their generators.
    pub(crate) divisors: Vec<Divisor>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Divisor {
    /// One for each irreducible factor.
    pub(crate) powers: Vec<usize>,
    pub(crate) generator: Poly,
}

impl Proof for CyclicCodes {
    type Given = given::CyclicCodes;

    fn answer(&self, _: &Self::Given) -> given::CyclicCodesAnswer {
        let generators = self.divisors.iter().map(|divisor| divisor.generator.clone()).collect();
        given::CyclicCodesAnswer { count: self.divisors.len(), generators }
    }
}
