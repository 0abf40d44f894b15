//! The lightest words in each coset of a linear code.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::Model;
use crate::algebra::{Scalar, Word, vectors};
use crate::problem::linear::{self as given, Chance};
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "coset-leaders")]
pub(crate) struct CosetLeaders {
    pub(crate) code: Model,
    /// How many cosets have each least weight.
    pub(crate) weights: Vec<usize>,
    /// In the order of their first leaders. Absent if there are too many words to list.
    pub(crate) cosets: Option<Vec<Coset>>,
    pub(crate) correct: Option<Chance>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Coset {
    pub(crate) syndrome: Word,
    /// Every word of least weight, in order.
    pub(crate) leaders: Vec<Word>,
}

impl Coset {
    /// Error patterns go by weight, then from left to right, and then by their symbols.
    pub(crate) fn order(word: &[Scalar]) -> impl Ord + use<> {
        let shape: Vec<bool> = word.iter().map(|symbol| !symbol.is_zero()).collect();
        (vectors::weight(word), Reverse(shape), word.to_vec())
    }
}

impl Proof for CosetLeaders {
    type Given = given::CosetLeaders;

    fn answer(&self, _: &Self::Given) -> given::CosetLeadersAnswer {
        given::CosetLeadersAnswer {
            weights: self.weights.clone(),
            correct_decoding: self.correct.clone(),
        }
    }
}
