//! Decoding: what every decoder starts from and ends with.

use serde::{Deserialize, Serialize};

use super::{Algebraic, BerlekampWelch, Gao, Remainder, Setup};
use crate::algebra::Poly;
use crate::problem::codes::{self as given, DecodeMethod};
use crate::trace::Proof;
use crate::trace::rings::Division;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "decode")]
pub(crate) struct Decode {
    pub(crate) code: Setup,
    pub(crate) method: DecodeMethod,
    /// With 0 for each erasure.
    pub(crate) received: Poly,
    pub(crate) decoder: Decoder,
    pub(crate) outcome: Outcome,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) fillings: Option<Fillings>,
}

/// Where there are too many erasures: every codeword that agrees with the rest of the word.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "fillings")]
pub(crate) struct Fillings {
    /// How many ways there are to fill the erasures in.
    pub(crate) ways: u64,
    /// In order.
    pub(crate) codewords: Vec<Poly>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum Decoder {
    /// There are at least as many erasures as the designed distance.
    TooManyErasures {
        distance: usize,
    },
    DecodeByRemainder(Box<Remainder>),
    DecodeByZeros(Box<Algebraic>),
    Gao(Box<Gao>),
    BerlekampWelch(Box<BerlekampWelch>),
}

/// What a decoder ends with: the only error pattern that could be within its capacity, or the
/// test which shows that none is.
pub(crate) type Finding = Result<Poly, Failure>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Failure {
    TooManyErasures,
    /// The syndrome is not zero, and there is no capacity to correct.
    Detected,
    /// No pattern within capacity has this remainder.
    NoPattern,
    FirstSyndromeZero,
    /// The locator of a single error belongs to no position.
    NoPosition,
    NoPair,
    /// The syndromes satisfy no recurrence that is short enough.
    NoLocator,
    TooFewRoots,
    OutsideAlphabet,
    /// The linear system has no solution.
    Inconsistent,
    /// The last division is not exact, or its quotient is too long.
    NoMessage,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum Outcome {
    Decoded {
        /// The received word minus the codeword.
        error: Poly,
        positions: Vec<usize>,
        codeword: Poly,
        /// The codeword by the generator, if the code has one.
        division: Option<Division>,
        message: Poly,
    },
    /// Taking the only possible error pattern away leaves a word with a remainder.
    NotACodeword {
        error: Poly,
        division: Division,
    },
    Undecodable {
        reason: Failure,
    },
}

impl Proof for Decode {
    type Given = given::Decode;

    fn answer(&self, given: &given::Decode) -> given::DecodeAnswer {
        match &self.outcome {
            Outcome::Decoded { positions, codeword, message, .. } => given::DecodeAnswer {
                decoded: true,
                codeword: Some(given.code.spell_word(codeword)),
                message: Some(given.code.spell_message(message)),
                errors: Some(positions.clone()),
            },
            Outcome::NotACodeword { .. } | Outcome::Undecodable { .. } => {
                given::DecodeAnswer { decoded: false, codeword: None, message: None, errors: None }
            }
        }
    }
}
