//! The kind `primitive-elements`.

use serde::Serialize;

use super::FIELD;
use crate::algebra::{Field, Ring, integers, limits};
use crate::problem::{Given, Keys, Kind, Read};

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
