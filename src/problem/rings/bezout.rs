//! The kind `bezout`.

use serde::Serialize;

use super::gcd::{F, G};
use super::{EUCLIDEAN_RING, euclidean_ring, plain_element};
use crate::algebra::{Poly, Ring};
use crate::problem::{Choice, Given, Keys, Kind, Read, choices};

choices!(BezoutMethod {
    BackSubstitution = "back-substitution": "Work backwards through the divisions",
    Table = "table": "Keep the extended table",
});

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Bezout {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
    pub(crate) g: Poly,
    pub(crate) method: Option<BezoutMethod>,
}

impl Given for Bezout {
    const KIND: Kind = Kind {
        name: "bezout",
        about: "Write gcd(f, g) as fp + gq",
        keys: &[EUCLIDEAN_RING, F, G],
        methods: BezoutMethod::NAMED,
        answer: &[
            ("gcd", "monic, or positive"),
            ("p", "the multiplier of f"),
            ("q", "the multiplier of g"),
        ],
        example: &[("ring", "Z_3[x]"), ("f", "x^4 + x^2 + 2"), ("g", "x^2 + 2x + 2")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (ring, method) = (euclidean_ring(keys), keys.method());
        let ring = ring?;
        let (f, g) = (plain_element(keys, "f", &ring), plain_element(keys, "g", &ring));
        Ok(Self { ring, f: f?, g: g?, method: method? })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }
}
