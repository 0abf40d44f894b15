//! Proposes new givens for `factor` in Z.

use super::primes::product_like;
use crate::trace::numbers::FactorInteger;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for FactorInteger {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        let size = given.ring.domain.integer(product_like(&self.0.primes, dice));
        vec![("f", Typed::value(&given.ring, &given.ring.unit_part(&given.f).scaled(&size)))]
    }
}
