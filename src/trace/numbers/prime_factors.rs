//! The prime factors of a positive integer.

use serde::{Deserialize, Serialize};

use crate::trace::fields::{Primality, PrimePower};

/// The splits take n apart, the largest composite piece first.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "prime-factors")]
pub(crate) struct PrimeFactors {
    pub(crate) n: u64,
    pub(crate) splits: Vec<IntegerSplit>,
    /// For each prime that the splits leave, but those that were tried as divisors.
    pub(crate) proofs: Vec<Primality>,
    pub(crate) primes: Vec<PrimePower>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum IntegerSplit {
    /// The least primes of n are taken out in turn, and leave `rest`.
    LeastPrimes { n: u64, divided: Vec<PrimePower>, rest: u64 },
    /// n = a² - b², with the least a.
    FermatSquares { n: u64, a: u64, b: u64 },
    /// The walk with x² + c first meets a gcd that is not 1 after this many rounds.
    PollardRho { n: u64, c: u64, rounds: u64, factor: u64 },
}

impl IntegerSplit {
    /// The pieces that are not yet known to be prime. The split has been checked.
    pub(crate) fn pieces(&self) -> Vec<u64> {
        match *self {
            Self::LeastPrimes { rest, .. } => (rest > 1).then_some(rest).into_iter().collect(),
            Self::FermatSquares { a, b, .. } => vec![a - b, a + b],
            Self::PollardRho { n, factor, .. } => vec![factor, n / factor],
        }
    }
}
