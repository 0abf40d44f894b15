//! The kind `check-word`.

use serde::Serialize;

use super::{LinearCode, linear_keys};
use crate::algebra::{Ring, Word};
use crate::notation::Notation;
use crate::problem::codes::Sizing;
use crate::problem::{Given, Hints, Keys, Kind, Read, Stated, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct CheckWord {
    #[serde(flatten)]
    pub(crate) code: LinearCode,
    pub(crate) word: Word,
}

impl CheckWord {
    /// Whether the test is a division by the generator polynomial.
    pub(crate) fn is_by_division(&self) -> bool {
        let is_proper = self.code.k() < Some(self.code.n());
        !self.code.is_modified() && self.code.has_generator_polynomial() && is_proper
    }
}

answer!(CheckWordAnswer {
    valid: bool = "whether the word is a codeword", stated(Stated::Verdict);
});

impl crate::problem::MarkedByComparison for CheckWord {
    fn expected(answer: CheckWordAnswer) -> crate::problem::Expected {
        crate::problem::Expected::Verdict(answer.valid)
    }
}

impl Given for CheckWord {
    type Answer = CheckWordAnswer;

    const KIND: Kind = Kind {
        name: "check-word",
        about: "Decide whether a word is a codeword, as the receiver of a CRC does",
        keys: linear_keys![Key::required("word", Shape::List, "The n symbols received")],
        methods: &[],
        answer: CheckWordAnswer::FIELDS,
        example: &[
            ("code", "polynomial"),
            ("field", "GF(2)"),
            ("generator", "x^3 + x + 1"),
            ("word", "1011100"),
        ],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let code = LinearCode::read_any_length(keys, Sizing::Word)?;
        let given = Self { word: code.read_word(keys, "word", ('n', code.n()))?, code };
        if !given.is_by_division() {
            given.code.require_matrices(keys)?;
        }
        Ok(given)
    }

    fn ring(&self) -> Ring {
        self.code.ring()
    }

    fn notation(&self) -> Notation {
        Notation::Power
    }

    fn hints(&self) -> Hints {
        self.code.hints()
    }
}
