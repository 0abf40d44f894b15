//! `factor` in Z.

use super::prime_factors::by_method;
use crate::problem::numbers::FactorMethod;
use crate::problem::{Choice, Refusal};
use crate::solve::Solve;
use crate::trace::numbers::FactorInteger;

impl Solve for FactorInteger {
    fn solve(given: &Self::Given) -> Result<Self, Refusal> {
        by_method(given.size, given.method).map(Self).ok_or_else(|| {
            let chosen = given.method.expect("with no method named, some split is always found");
            let works = |other: &FactorMethod| {
                *other != chosen && by_method(given.size, Some(*other)).is_some()
            };
            let reason = "it finds no factor within the limit of 2^20 steps";
            Refusal::method(chosen, reason, FactorMethod::ALL.iter().copied().filter(works))
        })
    }
}
