//! The kind `hamming-distance`.

use serde::Serialize;

use super::read_matrix::read_matrix;
use crate::algebra::{Field, Matrix, Ring, Word};
use crate::notation::Notation;
use crate::problem::{Given, Hints, Key, Keys, Kind, Read, Shape, answer};

/// Their pairs number about two thousand.
const MOST_WORDS: usize = 64;

#[derive(Clone, Debug, Serialize)]
pub(crate) struct HammingDistance {
    pub(crate) field: Field,
    pub(crate) words: Matrix,
}

impl HammingDistance {
    /// The pairs (0, 1), (0, 2), ..., (1, 2), ... of the words.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = (&Word, &Word)> {
        let words = self.words.rows();
        words.iter().enumerate().flat_map(move |(i, a)| words[i + 1..].iter().map(move |b| (a, b)))
    }
}

answer!(HammingDistanceAnswer {
    weights: Vec<usize> = "the weight of each word", also_called("w weight wt");
    distances: Vec<usize> = "the distances of the pairs (0, 1), (0, 2), …, (1, 2), …", also_called("d distance");
});

impl Given for HammingDistance {
    type Answer = HammingDistanceAnswer;

    const KIND: Kind = Kind {
        name: "hamming-distance",
        about: "Find the weights of some words, and the distances between them",
        keys: &[
            Key::required("field", Shape::Maths, "The alphabet"),
            Key::required("words", Shape::List, "Words of one length"),
        ],
        methods: &[],
        answer: HammingDistanceAnswer::FIELDS,
        example: &[("field", "GF(2)"), ("words", "101101; 001110; 110011")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let field = keys.field("field")?;
        let words = read_matrix(keys, "words", field)?.matrix;
        let cause = format!("this list is past the limit of {MOST_WORDS} words");
        keys.require(words.height() <= MOST_WORDS, "words", cause, "use a shorter list")?;
        Ok(Self { field, words })
    }

    fn ring(&self) -> Ring {
        Ring::constants(self.field.domain())
    }

    fn notation(&self) -> Notation {
        Notation::Power
    }

    fn hints(&self) -> Hints {
        Hints { word_length: Some(self.words.width()), ..Hints::of_field(self.field) }
    }
}
