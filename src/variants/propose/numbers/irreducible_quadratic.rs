//! Proposes new givens for `irreducible` in Z\[√d\].

use super::primes::quadratic_like;
use crate::trace::numbers::IrreducibleQuadratic;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for IrreducibleQuadratic {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        vec![("f", Typed::value(&given.ring, &quadratic_like(&given.f, dice)))]
    }
}
