//! Proposes new givens for `hamming-distance`.

use super::words::{symbol, typed};
use crate::algebra::{Matrix, Space};
use crate::trace::linear::HammingDistance;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Vary};

impl Vary for HammingDistance {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        let space = Space { domain: given.field.domain(), length: given.words.width() };
        let words = self
            .weights
            .iter()
            .map(|_| (0..space.length).map(|_| symbol(space, 0, dice)).collect());
        vec![("words", typed(&Matrix::of_words(words.collect::<Vec<_>>())))]
    }
}
