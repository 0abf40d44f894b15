//! Proposes new givens for `decode`.

use super::words::received;
use crate::algebra::vectors;
use crate::trace::linear::DecodeLinear;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Vary};

impl Vary for DecodeLinear {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        received(
            &given.code,
            self.code.as_ref(),
            vectors::distance(&given.word, &self.nearest[0]),
            dice,
        )
    }
}
