//! Proposes new givens for `shift-register`.

use crate::problem::Given;
use crate::trace::fields::ShiftRegister;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for ShiftRegister {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        let ring = given.ring();
        let start: Vec<_> =
            given.start.iter().map(|_| dice.scalar(ring.domain, &1u8.into())).collect();
        vec![("f", Typed::value(&ring, &dice.like(&given.f))), ("start", Typed::list(&ring, start))]
    }
}
