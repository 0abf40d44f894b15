//! Proposes new givens for `trace-and-norm`.

use crate::trace::fields::TraceAndNorm;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Vary};

impl Vary for TraceAndNorm {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        self.conjugates.propose(&given.0, dice)
    }
}
