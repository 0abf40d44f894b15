//! Euler's function, from the prime factors.

use super::prime_factors;
use crate::algebra::integers;
use crate::problem::Refusal;
use crate::solve::Solve;
use crate::trace::numbers::Totient;

pub(crate) fn totient(n: u64) -> Totient {
    Totient { factors: prime_factors(n), totient: integers::totient(n) }
}

impl Solve for Totient {
    fn solve(given: &Self::Given) -> Result<Self, Refusal> {
        Ok(totient(given.n))
    }
}
