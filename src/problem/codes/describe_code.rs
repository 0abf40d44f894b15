//! The kind `describe-code`.

use serde::Serialize;

use super::read_code::Sizing;
use super::{Code, code_keys};
use crate::algebra::{Ring, limits};
use crate::notation::Notation;
use crate::problem::{Given, Keys, Kind, Read};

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

impl Given for DescribeCode {
    const KIND: Kind = Kind {
        name: "describe-code",
        about: "Find a code's generator, matrices, dimension and distance",
        keys: code_keys![Key::optional("list", Shape::Flag, "List every codeword")],
        methods: &[],
        answer: &[
            ("n", "the length"),
            ("k", "the dimension"),
            ("generator", "the generator polynomial; null for a code with points that has none"),
            ("cyclic", "whether the code is cyclic"),
            ("distance", "the minimum distance; null where only bounds are proved"),
            ("codewords", "every codeword, if asked for"),
        ],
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
}
