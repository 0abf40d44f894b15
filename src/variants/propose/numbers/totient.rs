//! Proposes new givens for `totient`.

use super::primes::product_like;
use crate::trace::numbers::Totient;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for Totient {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        let (primes, n) = (&self.factors.primes, u128::from(given.n));
        let is_near = |new: &_| u128::try_from(new).is_ok_and(|new| (n / 3..=n * 3).contains(&new));
        vec![(
            "n",
            Typed::number(
                dice.suiting(|dice| product_like(primes, dice), is_near).unwrap_or(n.into()),
            ),
        )]
    }
}
