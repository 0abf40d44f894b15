//! Proposes new givens for `shortest-register`, by running another register of the same length.

use crate::problem::Given;
use crate::trace::fields::ShortestRegister;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for ShortestRegister {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        let (ring, f) = (given.ring(), dice.like(&self.polynomial));
        let mut sequence: Vec<_> =
            (1..f.len()).map(|_| dice.scalar(ring.domain, &1u8.into())).collect();
        for tick in 0..given.sequence.len() - sequence.len() {
            let terms = f.coefficients().zip(&sequence[tick..]);
            sequence.push(terms.fold(ring.domain.zero(), |sum, (c, term)| sum - c * term));
        }
        vec![("sequence", Typed::list(&ring, sequence))]
    }
}
