//! The kind `shift-register`.

use serde::Serialize;

use super::FIELD;
use super::polynomial_order::require_constant_term;
use crate::algebra::{Field, Letter, Poly, Ring, Scalar};
use crate::problem::{Given, Hints, Key, Keys, Kind, Read, Refusal, Shape, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct ShiftRegister {
    pub(crate) field: Field,
    /// Monic, with a constant term.
    pub(crate) f: Poly,
    /// As many symbols as the degree of f.
    pub(crate) start: Vec<Scalar>,
}

answer!(ShiftRegisterAnswer {
    period: usize = "the least";
    sequence: Vec<Scalar> = "one period, from s_0", also_called("s output");
});

/// Reads a sequence of elements, with none left out.
pub(super) fn sequence(keys: &Keys, key: &'static str, field: Field) -> Read<Vec<Scalar>> {
    let symbols: Option<Vec<_>> =
        keys.word(key, &keys.field_scope(field, None))?.into_iter().collect();
    let refusal = || keys.refuse(Refusal::at(key, "a term is missing here", "give every term"));
    symbols.filter(|symbols| !symbols.is_empty()).ok_or_else(refusal)
}

impl Given for ShiftRegister {
    type Answer = ShiftRegisterAnswer;

    const KIND: Kind = Kind {
        name: "shift-register",
        about: "Run a linear feedback shift register for one period",
        keys: &[
            FIELD,
            Key::required("f", Shape::Maths, "The monic characteristic polynomial, with f(0) ≠ 0"),
            Key::required(
                "start",
                Shape::List,
                "The first terms s_0, s_1, …, as many as the degree",
            ),
        ],
        methods: &[],
        answer: ShiftRegisterAnswer::FIELDS,
        example: &[("field", "GF(2)"), ("f", "x^3 + x + 1"), ("start", "100")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let field = keys.field("field")?;
        let (start, f) = (
            sequence(keys, "start", field),
            keys.value("f", &keys.field_scope(field, Some(Letter::X)))?,
        );
        require_constant_term(keys, &f)?;
        let fix = "divide by the leading coefficient; if this is the connection polynomial, reverse its coefficients";
        keys.require(
            f.is_monic(),
            "f",
            "a characteristic polynomial is monic, and this is not",
            fix,
        )?;
        let (start, cells) = (start?, f.len() - 1);
        let cause = format!("the register has {cells} cells, and this has {} terms", start.len());
        keys.require(start.len() == cells, "start", cause, "give one term for each cell")?;
        Ok(Self { field, f, start })
    }

    fn ring(&self) -> Ring {
        Ring::polynomials(self.field.domain(), Letter::X)
    }

    fn hints(&self) -> Hints {
        Hints { field: Some(self.field), ..Hints::of_polynomial(&self.f) }
    }
}
