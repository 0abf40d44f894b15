//! The kind `cyclic-codes`.

use serde::Serialize;

use crate::algebra::{Field, Letter, Poly, Ring, limits};
use crate::notation::Notation;
use crate::problem::{Given, Hints, Key, Keys, Kind, NeverVaried, Read, Shape, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct CyclicCodes {
    pub(crate) field: Field,
    pub(crate) n: usize,
    /// At most n.
    pub(crate) k: Option<usize>,
}

impl CyclicCodes {
    /// x^n - 1.
    pub(crate) fn cycle(&self) -> Poly {
        Poly::cycle(self.field.domain(), self.n)
    }

    /// The degree that the generators must have.
    pub(crate) fn degree(&self) -> Option<usize> {
        self.k.map(|k| self.n - k)
    }
}

answer!(CyclicCodesAnswer {
    count: usize = "how many there are", also_called("number");
    generators: Vec<Poly> = "their monic generators, with 1 and x^n − 1", also_called("g generator generator-polynomials");
});

impl Given for CyclicCodes {
    type Answer = CyclicCodesAnswer;

    const KIND: Kind = Kind {
        name: "cyclic-codes",
        about: "List the cyclic codes of a given length",
        keys: &[
            Key::required("field", Shape::Maths, "The alphabet"),
            Key::required("n", Shape::Number, "The length"),
            Key::optional("k", Shape::Number, "Only the codes of this dimension"),
        ],
        methods: &[],
        answer: CyclicCodesAnswer::FIELDS,
        example: &[("field", "GF(2)"), ("n", "7")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (field, n) = (keys.field("field"), keys.number("n", 1..=limits::CODE_LENGTH));
        let (field, n) = (field?, n?);
        Ok(Self { field, n, k: keys.optional("k", |key| keys.number(key, 0..=n))? })
    }

    fn ring(&self) -> Ring {
        Ring::polynomials(self.field.domain(), Letter::X)
    }

    fn notation(&self) -> Notation {
        Notation::Power
    }

    fn hints(&self) -> Hints {
        Hints::of_field(self.field)
    }
}

impl NeverVaried for CyclicCodes {}
