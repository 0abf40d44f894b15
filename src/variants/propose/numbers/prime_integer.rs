//! Proposes new givens for `irreducible` in Z.

use super::primes::product_like;
use crate::trace::numbers::PrimeInteger;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for PrimeInteger {
    fn propose(&self, _: &Self::Given, dice: &mut Dice) -> Proposal {
        self.factors
            .iter()
            .map(|factors| ("f", Typed::number(product_like(&factors.primes, dice))))
            .collect()
    }
}
