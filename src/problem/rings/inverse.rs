//! The kind `inverse`.

use serde::Serialize;

use super::{ANY_RING, BezoutMethod, forbid_nested_roots, name, plain_element};
use crate::algebra::{Poly, Ring};
use crate::problem::{Choice, Given, Key, Keys, Kind, Read, Shape};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Inverse {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
    pub(crate) method: Option<BezoutMethod>,
}

impl Given for Inverse {
    const KIND: Kind = Kind {
        name: "inverse",
        about: "Find the inverse of f, or show that it has none",
        keys: &[ANY_RING, Key::required("f", Shape::Maths, "The element to invert")],
        methods: BezoutMethod::NAMED,
        answer: &[("inverse", "the inverse, or null")],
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
}
