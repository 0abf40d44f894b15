//! The kind `is-field`.

use serde::Serialize;

use crate::algebra::Ring;
use crate::problem::{
    Expected, Given, Key, Keys, Kind, MarkedByComparison, NeverVaried, Read, Shape, Stated, answer,
};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct IsField {
    pub(crate) ring: Ring,
}

answer!(IsFieldAnswer {
    field: bool = "whether it is one", stated(Stated::Verdict);
});

impl Given for IsField {
    type Answer = IsFieldAnswer;

    const KIND: Kind = Kind {
        name: "is-field",
        about: "Decide whether a ring is a field",
        keys: &[Key::required("ring", Shape::Maths, "Any ring")],
        methods: &[],
        answer: IsFieldAnswer::FIELDS,
        example: &[("ring", "Z_2[x]/<x^2 + x + 1>")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        Ok(Self { ring: keys.ring()? })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }
}

impl NeverVaried for IsField {}

impl MarkedByComparison for IsField {
    fn expected(answer: IsFieldAnswer) -> Expected {
        Expected::Verdict(answer.field)
    }
}
