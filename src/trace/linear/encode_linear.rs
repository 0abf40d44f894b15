//! A message times a generator matrix.

use serde::{Deserialize, Serialize};

use super::Model;
use crate::algebra::Word;
use crate::problem::codes::EncodeAnswer;
use crate::problem::linear as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "encode-linear")]
pub(crate) struct EncodeLinear {
    pub(crate) code: Model,
    pub(crate) codeword: Word,
}

impl Proof for EncodeLinear {
    type Given = given::EncodeLinear;

    fn answer(&self, _: &Self::Given) -> EncodeAnswer {
        EncodeAnswer { codeword: self.codeword.clone() }
    }
}
