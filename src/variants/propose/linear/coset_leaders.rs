//! Proposes new givens for `coset-leaders`.

use super::words::equivalent;
use crate::trace::linear::CosetLeaders;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Vary};

impl Vary for CosetLeaders {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        equivalent(&given.code, Some(&self.code), dice)
    }
}
