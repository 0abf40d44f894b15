//! Proposes new givens for `diophantine`.

use crate::problem::Given;
use crate::solve::rings::euclid;
use crate::trace::numbers::Diophantine;
use crate::variants::dice::Dice;
use crate::variants::propose::rings::pair_like;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for Diophantine {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        let ring = given.ring();
        let (a, b) = pair_like(&ring, self.euclid(), dice);
        let c = match self {
            Self::IntegerSolutions(found) => dice.like(&found.multiple) * euclid(&ring, &a, &b).gcd,
            Self::NoIntegerSolution { .. } => dice.like(&given.c),
        };
        [("a", a), ("b", b), ("c", c)].map(|(key, value)| (key, Typed::value(&ring, &value))).into()
    }
}
