//! The kind `rs-supercodes`.

use serde::Serialize;

use super::read_code::Sizing;
use super::{Code, Family, code_keys};
use crate::algebra::Ring;
use crate::notation::Notation;
use crate::problem::{Given, Hints, Keys, Kind, NeverVaried, Read, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct RsSupercodes {
    #[serde(flatten)]
    pub(crate) code: Code,
}

answer!(RsSupercodesAnswer {
    supercodes: Vec<SupercodeParameters> = "the `first-root` and `distance` of each";
    largest_dimension as "largest-dimension": Option<usize> = "the largest dimension among them; null if there are none",
        also_called("dimension k");
});

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct SupercodeParameters {
    pub(crate) first_root: u64,
    pub(crate) distance: usize,
}

impl Given for RsSupercodes {
    type Answer = RsSupercodesAnswer;

    const KIND: Kind = Kind {
        name: "rs-supercodes",
        about: "Find the Reed–Solomon codes whose subfield subcode is a given BCH code",
        keys: code_keys![],
        methods: &[],
        answer: RsSupercodesAnswer::FIELDS,
        example: &[("code", "bch"), ("field", "GF(16)"), ("zeros", "1, 3")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let is_bch = keys.choice::<Family>("code")?.is_bch();
        let cause = "workings finds Reed–Solomon supercodes only for a BCH code";
        keys.require(is_bch, "code", cause, "give a BCH or Hamming code")?;
        Ok(Self { code: Code::read(keys, Sizing::None)? })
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

impl NeverVaried for RsSupercodes {}
