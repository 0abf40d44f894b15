//! The kind `factor`, which is one factorisation.

use super::factorisation::factorisation;
use crate::problem::{Refusal, factoring as given};
use crate::solve::Solve;
use crate::trace::factoring::Factor;

impl Solve for Factor {
    fn solve(given: &given::Factor) -> Result<Self, Refusal> {
        factorisation(&given.ring, &given.f).map(Self)
    }
}
