//! Proposes new givens for `order` in Z_n.

use crate::trace::numbers::UnitOrder;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for UnitOrder {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        let element = dice.non_zero(given.ring.domain, &1u8.into());
        vec![("element", Typed::value(&given.ring, &element.into()))]
    }
}
