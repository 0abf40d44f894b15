//! `encode` by a generator matrix.

use serde::Serialize;

use super::LinearCode;
use crate::algebra::{Ring, Word};
use crate::notation::Notation;
use crate::problem::codes::{Encode, EncodeAnswer, Sizing};
use crate::problem::{Given, Hints, Keys, Kind, Read};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct EncodeLinear {
    #[serde(flatten)]
    pub(crate) code: LinearCode,
    pub(crate) message: Word,
    systematic: Option<bool>,
}

impl Given for EncodeLinear {
    type Answer = EncodeAnswer;

    const KIND: Kind = Encode::KIND;

    fn is_called_for(keys: &Keys) -> bool {
        LinearCode::is_called_for(keys, Sizing::Message)
    }

    fn read(keys: &Keys) -> Read<Self> {
        let mut code = LinearCode::read(keys, Sizing::Message)?;
        let fix = "give the code as `code = \"linear\"` with a `generator-matrix`";
        let cause = "a list of words does not say which message each one stands for";
        keys.require(!matches!(code.source, super::Source::List(_)), "code", cause, fix)?;
        code.require_independent_rows(keys)?;
        let (k, systematic) = (code.k().unwrap_or(0), code.read_systematic(keys)?);
        let cause = "this code holds only the zero word, so it carries no message";
        keys.require(k > 0, "message", cause, "use a code of dimension 1 or more")?;
        Ok(Self { message: code.read_word(keys, "message", ('k', k))?, code, systematic })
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
