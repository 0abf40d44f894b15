//! Proposes new givens for `bezout`.

use super::gcd::pair;
use crate::problem::rings as given;
use crate::trace::rings::Bezout;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Vary};

impl Vary for Bezout {
    fn propose(&self, given: &given::Bezout, dice: &mut Dice) -> Proposal {
        pair(&given.ring, &self.euclid, dice)
    }
}
