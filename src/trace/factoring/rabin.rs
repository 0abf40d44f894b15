//! Rabin's test of irreducibility over GF(q).

use serde::{Deserialize, Serialize};

use super::CommonFactor;
use crate::algebra::Poly;

/// Rabin's test of a polynomial of degree n.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "rabin")]
pub(crate) struct Rabin {
    /// x^(q^k) modulo f, for k from 1 to n.
    pub(crate) powers: Vec<Poly>,
    /// One for each prime of n.
    pub(crate) gcds: Vec<RabinGcd>,
}

impl Rabin {
    pub(crate) fn passes(&self) -> bool {
        self.powers.last().is_some_and(|last| *last == Poly::x(last.domain()))
            && self.gcds.iter().all(|row| row.common.gcd.is_one())
    }
}

/// The gcd of f and x^(q^k) - x, for k = n/prime.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct RabinGcd {
    pub(crate) prime: usize,
    pub(crate) k: usize,
    pub(crate) common: CommonFactor,
}
