//! Proposes new givens for `gcd`.

use super::euclid::pair_like;
use crate::algebra::Ring;
use crate::problem::rings as given;
use crate::trace::rings::{Euclid, Gcd};
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

pub(super) fn pair(ring: &Ring, euclid: &Euclid, dice: &mut Dice) -> Proposal {
    let (f, g) = pair_like(ring, euclid, dice);
    vec![("f", Typed::value(ring, &f)), ("g", Typed::value(ring, &g))]
}

impl Vary for Gcd {
    fn propose(&self, given: &given::Gcd, dice: &mut Dice) -> Proposal {
        pair(&given.ring, &self.euclid, dice)
    }
}
