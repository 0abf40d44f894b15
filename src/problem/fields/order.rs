//! The kind `order`.

use serde::Serialize;

use super::{ELEMENT, Element, FIELD_OR_RING, RESIDUE_RING};
use crate::algebra::{Field, Ring};
use crate::problem::{Given, Hints, Keys, Kind, Read, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Order {
    pub(crate) field: Field,
    pub(crate) element: Element,
}

answer!(OrderAnswer {
    order: u64 = "the least positive exponent that gives 1, or null for a non-unit of Z_n", also_called("ord");
});

impl Given for Order {
    type Answer = OrderAnswer;

    const KIND: Kind = Kind {
        name: "order",
        about: "Find the multiplicative order of an element of a finite field or of Z_n",
        keys: &[FIELD_OR_RING, RESIDUE_RING, ELEMENT],
        methods: &[],
        answer: OrderAnswer::FIELDS,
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

    fn hints(&self) -> Hints {
        Hints::of_field(self.field)
    }
}
