//! `order`, `primitive-elements` and `power-table`.

use serde::Serialize;

use super::{ELEMENT, Element, FIELD};
use crate::algebra::{Field, Ring, Scalar, integers, limits};
use crate::problem::{Given, Key, Keys, Kind, Read, Shape};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Order {
    pub(crate) field: Field,
    pub(crate) element: Element,
}

impl Given for Order {
    const KIND: Kind = Kind {
        name: "order",
        about: "Find the multiplicative order of an element of a finite field",
        keys: &[FIELD, ELEMENT],
        methods: &[],
        answer: &[("order", "the least positive exponent that gives 1")],
        example: &[("field", "GF(16)"), ("element", "alpha^2 + alpha")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let field = keys.field("field")?;
        let element = Element::read(keys, "element", field)?;
        let cause = "this element is zero in the field, and zero has no order: no power of it is 1";
        keys.require(!element.value.is_zero(), "element", cause, "use a non-zero element")?;
        Ok(Self { field, element })
    }

    fn ring(&self) -> Ring {
        Ring::constants(self.field.domain())
    }
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct PrimitiveElements {
    pub(crate) field: Field,
}

impl Given for PrimitiveElements {
    const KIND: Kind = Kind {
        name: "primitive-elements",
        about: "Find every primitive element of a finite field",
        keys: &[FIELD],
        methods: &[],
        answer: &[("elements", "the powers of the first one, by ascending exponent")],
        example: &[("field", "Z_3[x]/<x^2 + 1>")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let field = keys.field("field")?;
        let n = field.group_order();
        let count = integers::factorise(n).iter().fold(n, |count, (p, _)| count / p * (p - 1));
        keys.require(
            count <= limits::LISTING as u64,
            "field",
            format!(
                "this field has {count} primitive elements, past the limit of {} on a list",
                limits::LISTING
            ),
            "use a smaller field, or the kind `order` to test one element",
        )?;
        Ok(Self { field })
    }

    fn ring(&self) -> Ring {
        Ring::constants(self.field.domain())
    }
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct PowerTable {
    pub(crate) field: Field,
    pub(crate) base: Scalar,
}

impl Given for PowerTable {
    const KIND: Kind = Kind {
        name: "power-table",
        about: "Tabulate the powers of an element of a finite field",
        keys: &[FIELD, Key::optional("base", Shape::Maths, "The element; by default `alpha`")],
        methods: &[],
        answer: &[("powers", "from base^0 to just before they repeat")],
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
}
