//! The kind `shortest-register`.

use serde::Serialize;

use super::FIELD;
use super::shift_register::sequence;
use crate::algebra::{Field, Letter, Poly, Ring, Scalar};
use crate::problem::{Given, Hints, Kept, Key, Keys, Kind, Read, Shape, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct ShortestRegister {
    pub(crate) field: Field,
    /// Not empty.
    pub(crate) sequence: Vec<Scalar>,
}

answer!(ShortestRegisterAnswer {
    length: usize = "the number of cells", also_called("l complexity linear-complexity"), kept(Kept::Degrees);
    polynomial: Poly = "the monic characteristic polynomial", also_called("f characteristic-polynomial");
});

impl Given for ShortestRegister {
    type Answer = ShortestRegisterAnswer;

    const KIND: Kind = Kind {
        name: "shortest-register",
        about: "Find the shortest shift register that gives a sequence, by Berlekamp–Massey",
        keys: &[FIELD, Key::required("sequence", Shape::List, "The terms s_0, s_1, …")],
        methods: &[],
        answer: ShortestRegisterAnswer::FIELDS,
        example: &[("field", "GF(2)"), ("sequence", "10010111")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let field = keys.field("field")?;
        Ok(Self { field, sequence: sequence(keys, "sequence", field)? })
    }

    fn ring(&self) -> Ring {
        Ring::polynomials(self.field.domain(), Letter::X)
    }

    fn hints(&self) -> Hints {
        Hints::of_field(self.field)
    }
}
