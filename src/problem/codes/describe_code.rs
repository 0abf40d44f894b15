//! The kind `describe-code`.

use serde::Serialize;

use super::Code;
use super::read_code::Sizing;
use crate::algebra::{Poly, Ring, Scalar, limits};
use crate::notation::Notation;
use crate::problem::linear::linear_keys;
use crate::problem::{Given, Hints, Keys, Kind, NeverVaried, Read, Stated, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct DescribeCode {
    #[serde(flatten)]
    pub(crate) code: Code,
    pub(crate) list: bool,
}

impl DescribeCode {
    /// How many codewords are to be listed.
    pub(crate) fn listed(&self) -> usize {
        let count = self.code.symbols().saturating_pow(self.code.k as u32);
        if self.list { usize::try_from(count).unwrap_or(usize::MAX) } else { 0 }
    }
}

answer!(DescribeCodeAnswer {
    n: usize = "the length", also_called("length");
    k: usize = "the dimension", also_called("dimension");
    generator: Option<Poly> = "the generator polynomial; null for a code with points that has none",
        also_called("g generator-polynomial");
    cyclic: bool = "whether the code is cyclic", stated(Stated::Property);
    distance: Option<usize> = "the minimum distance; null where only bounds are proved",
        also_called("d d-min minimum-distance");
    #[serde(skip_serializing_if = "Option::is_none")]
    codewords: Option<Vec<Vec<Scalar>>> = "every codeword, if asked for";
} derived { rate });

impl Given for DescribeCode {
    type Answer = DescribeCodeAnswer;

    const KIND: Kind = Kind {
        name: "describe-code",
        about: "Find a code's generator, matrices, dimension and distance",
        keys: linear_keys![
            Key::optional("list", Shape::Flag, "List every codeword"),
            Key::optional(
                "ask",
                Shape::List,
                "The fields of the answer that the question asks for"
            ),
            crate::problem::linear::Channel::KEY
        ],
        methods: &[],
        answer: DescribeCodeAnswer::FIELDS,
        example: &[("code", "bch"), ("field", "GF(16)"), ("t", "2")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (code, list) = (Code::read(keys, Sizing::None), keys.flag("list", false));
        let given = Self { code: code?, list: list? };
        let most = limits::LISTING.min(limits::LISTED_SYMBOLS / given.code.n);
        let cause = format!(
            "the code has {}^{} codewords, which is past the limit of {most} for a list",
            given.code.symbols(),
            given.code.k
        );
        keys.require(given.listed() <= most, "list", cause, "leave `list` out")?;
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

impl NeverVaried for DescribeCode {}
