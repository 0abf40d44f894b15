//! The kind `code-bounds`.

use serde::Serialize;

use crate::algebra::{Domain, Ring};
use crate::notation::Int;
use crate::problem::{Given, Key, Keys, Kind, Read, Shape, answer};

/// With these, no bound has more than about five thousand digits.
const MOST_SYMBOLS: u32 = 1 << 16;
const LONGEST: usize = 1024;

#[derive(Clone, Debug, Serialize)]
pub(crate) struct CodeBounds {
    pub(crate) q: u32,
    pub(crate) n: usize,
    /// From 1 to n.
    pub(crate) d: usize,
}

answer!(CodeBoundsAnswer {
    hamming: Int = "the Hamming bound, above the number of codewords", also_called("sphere-packing hamming-bound");
    singleton: Int = "the Singleton bound, above it", also_called("singleton-bound");
    gilbert: Int = "the Gilbert bound, below the greatest possible number",
        also_called("gilbert-varshamov gv gilbert-bound sphere-covering");
});

impl Given for CodeBounds {
    type Answer = CodeBoundsAnswer;

    const KIND: Kind = Kind {
        name: "code-bounds",
        about: "Bound the number of words in a code of a given length and distance",
        keys: &[
            Key::required("q", Shape::Number, "The size of the alphabet"),
            Key::required("n", Shape::Number, "The length"),
            Key::required("d", Shape::Number, "The minimum distance"),
        ],
        methods: &[],
        answer: CodeBoundsAnswer::FIELDS,
        example: &[("q", "2"), ("n", "10"), ("d", "3")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (q, n) = (keys.number("q", 2..=MOST_SYMBOLS), keys.number("n", 1..=LONGEST));
        let (q, n, d) = (q?, n?, keys.number("d", 1..=LONGEST)?);
        let cause = format!("words of length {n} cannot differ in {d} places");
        keys.require(d <= n, "d", cause, format!("use a distance of at most {n}"))?;
        Ok(Self { q, n, d })
    }

    fn ring(&self) -> Ring {
        Ring::constants(Domain::Integers)
    }
}
