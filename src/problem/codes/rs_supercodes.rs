//! The kind `rs-supercodes`.

use serde::Serialize;

use super::read_code::Sizing;
use super::{Code, Family, code_keys};
use crate::algebra::Ring;
use crate::notation::Notation;
use crate::problem::{Given, Keys, Kind, Read};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct RsSupercodes {
    #[serde(flatten)]
    pub(crate) code: Code,
}

impl Given for RsSupercodes {
    const KIND: Kind = Kind {
        name: "rs-supercodes",
        about: "Find the Reed–Solomon codes whose subfield subcode is a given BCH code",
        keys: code_keys![],
        methods: &[],
        answer: &[
            ("supercodes", "the `first-root` and `distance` of each"),
            ("largest-dimension", "the largest dimension among them; null if there are none"),
        ],
        example: &[("code", "bch"), ("field", "GF(16)"), ("zeros", "1, 3")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let is_bch = keys.choice::<Family>("code")?.is_bch();
        let cause = "only a BCH code has Reed–Solomon supercodes";
        keys.require(is_bch, "code", cause, "use `bch` or `hamming`")?;
        Ok(Self { code: Code::read(keys, Sizing::None)? })
    }

    fn ring(&self) -> Ring {
        self.code.ring()
    }

    fn notation(&self) -> Notation {
        Notation::Power
    }
}
