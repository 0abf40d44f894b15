//! `encode`.

use serde::Serialize;

use super::Code;
use super::read_code::Sizing;
use super::word::complete;
use crate::algebra::{Poly, Ring, Scalar};
use crate::notation::Notation;
use crate::problem::linear::linear_keys;
use crate::problem::{Given, Hints, Keys, Kind, Read, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Encode {
    #[serde(flatten)]
    pub(crate) code: Code,
    message: Vec<Scalar>,
    pub(crate) systematic: bool,
}

impl Encode {
    pub(crate) fn message(&self) -> Poly {
        Poly::new(self.code.domain(), self.code.digits.turn(self.message.clone()))
    }
}

answer!(EncodeAnswer {
    codeword: Vec<Scalar> = "its n symbols", also_called("c corrected corrected-word");
});

impl Given for Encode {
    type Answer = EncodeAnswer;

    const KIND: Kind = Kind {
        name: "encode",
        about: "Encode a message",
        keys: linear_keys![
            Key::required("message", Shape::List, "The k symbols to send"),
            Key::optional(
                "systematic",
                Shape::Flag,
                "Put the message in the highest powers (the default), or else multiply it by the generator"
            ),
        ],
        methods: &[],
        answer: EncodeAnswer::FIELDS,
        example: &[("code", "bch"), ("field", "GF(16)"), ("t", "2"), ("message", "1010101")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let code = Code::read(keys, Sizing::Message)?;
        let systematic = code.read_systematic(keys);
        let message =
            complete(keys, "message", code.read_symbols(keys, "message", ('k', code.k))?)?;
        Ok(Self { code, message, systematic: systematic? })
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
