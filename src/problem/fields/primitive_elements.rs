//! The kind `primitive-elements`.

use serde::Serialize;

use super::FIELD;
use crate::algebra::{Field, Poly, Ring, Scalar, integers, limits};
use crate::problem::{
    Expected, Given, Hints, Keys, Kind, MarkedByComparison, NeverVaried, Read, answer,
};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct PrimitiveElements {
    pub(crate) field: Field,
}

answer!(PrimitiveElementsAnswer {
    elements: Vec<Scalar> = "the powers of the first one, by ascending exponent";
});

impl Given for PrimitiveElements {
    type Answer = PrimitiveElementsAnswer;

    const KIND: Kind = Kind {
        name: "primitive-elements",
        about: "Find every primitive element of a finite field",
        keys: &[FIELD],
        methods: &[],
        answer: PrimitiveElementsAnswer::FIELDS,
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

    fn hints(&self) -> Hints {
        Hints::of_field(self.field)
    }
}

impl NeverVaried for PrimitiveElements {}

impl MarkedByComparison for PrimitiveElements {
    fn expected(answer: PrimitiveElementsAnswer) -> Expected {
        Expected::Elements(answer.elements.into_iter().map(Poly::from).collect())
    }
}
