//! Proposes new givens for `polynomial-order`.

use crate::trace::fields::PolynomialOrder;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for PolynomialOrder {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        vec![("f", Typed::value(&given.ring, &dice.like(&given.f)))]
    }
}
