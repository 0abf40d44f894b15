//! Proposes new givens for `encode`.

use super::words::{of_weight, spelt};
use crate::algebra::vectors;
use crate::trace::linear::EncodeLinear;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for EncodeLinear {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        let (k, weight) = (given.message.len(), vectors::weight(&given.message));
        let weight = (weight + dice.below(3)).saturating_sub(1).clamp(k.min(2), k);
        vec![(
            "message",
            Typed::Text(spelt(&of_weight(given.code.space().of_length(k), weight, dice))),
        )]
    }
}
