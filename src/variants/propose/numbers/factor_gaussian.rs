//! Proposes new givens for `factor` in Z\[i\].

use super::primes::quadratic_like;
use crate::trace::numbers::FactorGaussian;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for FactorGaussian {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        vec![("f", Typed::value(&given.ring, &quadratic_like(&given.f, dice)))]
    }
}
