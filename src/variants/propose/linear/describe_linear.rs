//! Proposes new givens for `describe-code`.

use super::words::equivalent;
use crate::trace::linear::DescribeLinear;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Vary};

impl Vary for DescribeLinear {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        equivalent(&given.code, self.code.as_ref(), dice)
    }
}
