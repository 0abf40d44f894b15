//! The kind `inverse`.

use serde::Serialize;

use super::{ANY_RING, BezoutMethod, forbid_nested_roots, plain_element};
use crate::algebra::{Poly, Ring};
use crate::problem::{Choice, Given, Hints, Key, Keys, Kind, Read, Shape, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Inverse {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
    pub(crate) method: Option<BezoutMethod>,
}

answer!(InverseAnswer {
    inverse: Option<Poly> = "the inverse, or null";
});

impl Given for Inverse {
    type Answer = InverseAnswer;

    const KIND: Kind = Kind {
        name: "inverse",
        about: "Find the inverse of f, or show that it has none",
        keys: &[ANY_RING, Key::required("f", Shape::Maths, "The element to invert")],
        methods: BezoutMethod::NAMED,
        answer: InverseAnswer::FIELDS,
        example: &[("ring", "Z_2[x]/<x^4 + x + 1>"), ("f", "x^3 + x^2")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (ring, method) = (keys.ring(), keys.method());
        let ring = ring?;
        forbid_nested_roots(keys, "ring", &ring.modulus)?;
        Ok(Self { f: plain_element(keys, "f", &ring)?, ring, method: method? })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }

    fn hints(&self) -> Hints {
        Hints::of_polynomial(&self.f)
    }
}
