//! Encoding.

use serde::{Deserialize, Serialize};

use super::{Setup, Substitution};
use crate::algebra::Poly;
use crate::problem::codes as given;
use crate::trace::Proof;
use crate::trace::rings::Division;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "encode")]
pub(crate) struct Encode {
    pub(crate) code: Setup,
    pub(crate) message: Poly,
    pub(crate) encoding: Encoding,
    pub(crate) codeword: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule")]
pub(crate) enum Encoding {
    /// The message is moved to the highest powers, and its remainder is subtracted.
    #[serde(rename = "encode-by-division")]
    Division { division: Division },
    /// The generator times each term of the message, lowest first, if they are few.
    #[serde(rename = "encode-by-multiplication")]
    Multiplication { rows: Vec<Poly> },
    #[serde(rename = "encode-by-evaluation")]
    Evaluation { values: Vec<Substitution> },
}

impl Proof for Encode {
    type Given = given::Encode;

    fn answer(&self, given: &given::Encode) -> given::EncodeAnswer {
        given::EncodeAnswer { codeword: given.code.spell_word(&self.codeword) }
    }
}
