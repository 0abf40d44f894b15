//! The kind `power-table`.

use serde::Serialize;

use super::FIELD;
use crate::algebra::{Field, Ring, Scalar, limits};
use crate::problem::{Given, Hints, Key, Keys, Kind, Read, Shape, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct PowerTable {
    pub(crate) field: Field,
    pub(crate) base: Scalar,
}

answer!(PowerTableAnswer {
    powers: Vec<Scalar> = "from base^0 to just before they repeat";
});

impl Given for PowerTable {
    type Answer = PowerTableAnswer;

    const KIND: Kind = Kind {
        name: "power-table",
        about: "Tabulate the powers of an element of a finite field",
        keys: &[FIELD, Key::optional("base", Shape::Maths, "The element; by default `alpha`")],
        methods: &[],
        answer: PowerTableAnswer::FIELDS,
        example: &[("field", "Z_3[x]/<x^2 + 1>"), ("base", "x + 1")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let field = keys.field("field")?;
        let base = keys.optional("base", |key| keys.field_element(key, field))?;
        let key = if base.is_some() { "base" } else { "field" };
        let base = base.unwrap_or_else(|| field.alpha());
        let cause = "the base is zero in the field, so its powers never come back to 1";
        keys.require(!base.is_zero(), key, cause, "give a non-zero `base`")?;
        let rows = field.order(&base);
        keys.require(
            rows <= limits::LISTING as u64,
            key,
            format!("the table would have {rows} rows, past the limit of {}", limits::LISTING),
            "use a smaller field or a `base` of smaller order, or `evaluate` for one power",
        )?;
        Ok(Self { field, base })
    }

    fn ring(&self) -> Ring {
        Ring::constants(self.field.domain())
    }

    fn hints(&self) -> Hints {
        Hints::of_field(self.field)
    }
}
