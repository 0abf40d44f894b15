//! The kind `primitive-elements`.

use serde::Serialize;

use super::{FIELD_OR_RING, RESIDUE_RING};
use crate::algebra::{Field, Poly, Ring, Scalar, UnitGroup, integers, limits};
use crate::problem::{
    Expected, Given, Hints, Key, Keys, Kind, MarkedByComparison, NeverVaried, Read, Refusal, Shape,
    answer,
};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct PrimitiveElements {
    pub(crate) field: Field,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) first: bool,
}

answer!(PrimitiveElementsAnswer {
    elements: Vec<Scalar> = "the powers of the first one, by ascending exponent; with `ring`, ascending and perhaps none";
});

/// The refusal of a cyclic group whose generators are too many to list.
pub(crate) fn too_many_generators(key: &'static str, group: UnitGroup) -> Option<Refusal> {
    let (count, most) = (integers::totient(group.order), limits::LISTING);
    let cause =
        format!("this {key} has {count} primitive elements, past the limit of {most} on a list");
    (count > most as u64).then(|| Refusal::at(key, cause, "set `first = true` to find the least"))
}

impl Given for PrimitiveElements {
    type Answer = PrimitiveElementsAnswer;

    const KIND: Kind = Kind {
        name: "primitive-elements",
        about: "Find the primitive elements of a finite field, or the primitive roots modulo n",
        keys: &[
            FIELD_OR_RING,
            RESIDUE_RING,
            Key::optional("first", Shape::Flag, "Find only the least"),
        ],
        methods: &[],
        answer: PrimitiveElementsAnswer::FIELDS,
        example: &[("field", "Z_3[x]/<x^2 + 1>")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (first, field) = (keys.flag("first", false), keys.field("field")?);
        match (too_many_generators("field", field.into()), first?) {
            (Some(refusal), false) => Err(keys.refuse(refusal)),
            (_, first) => Ok(Self { field, first }),
        }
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
