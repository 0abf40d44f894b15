//! Proposes new givens for `discrete-log`.

use crate::problem::Given;
use crate::trace::Proof;
use crate::trace::numbers::DiscreteLog;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for DiscreteLog {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        let element = match self.answer(given).exponent {
            Some(x) => given.base.pow(u64::try_from(dice.integer_like(&x.into())).unwrap_or(x)),
            None => dice.non_zero(given.field.domain(), &1u8.into()),
        };
        vec![("element", Typed::value(&given.ring(), &element.into()))]
    }
}
