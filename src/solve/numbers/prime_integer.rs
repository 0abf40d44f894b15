//! Whether an integer is prime.

use super::prime_factors;
use crate::problem::Refusal;
use crate::solve::Solve;
use crate::trace::numbers::PrimeInteger;

impl Solve for PrimeInteger {
    fn solve(given: &Self::Given) -> Result<Self, Refusal> {
        Ok(Self { factors: (given.size > 1).then(|| prime_factors(given.size)) })
    }
}
