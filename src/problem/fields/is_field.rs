//! The kind `is-field`.

use serde::Serialize;

use crate::algebra::Ring;
use crate::problem::{Given, Key, Keys, Kind, Read, Shape};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct IsField {
    pub(crate) ring: Ring,
}

impl Given for IsField {
    const KIND: Kind = Kind {
        name: "is-field",
        about: "Decide whether a ring is a field",
        keys: &[Key::required("ring", Shape::Maths, "Any ring")],
        methods: &[],
        answer: &[("field", "whether it is one")],
        example: &[("ring", "Z_2[x]/<x^2 + x + 1>")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        Ok(Self { ring: keys.ring()? })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }
}
