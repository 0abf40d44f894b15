//! The kind `bezout`.

use serde::Serialize;

use super::gcd::{F, G};
use super::{EUCLIDEAN_RING, euclidean_ring, plain_element};
use crate::algebra::{Poly, Ring};
use crate::problem::{Choice, Given, Hints, Kept, Keys, Kind, Read, answer, choices};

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

answer!(BezoutAnswer {
    gcd: Poly = "monic, positive, or in Z[i] with real part > 0 and imaginary part ≥ 0", also_called("d hcf"), kept(Kept::DegreeAndWhetherOne);
    p: Poly = "the multiplier of f", also_called("u s a x m");
    q: Poly = "the multiplier of g", also_called("v t b y n");
});

impl Given for Bezout {
    type Answer = BezoutAnswer;

    const KIND: Kind = Kind {
        name: "bezout",
        about: "Write gcd(f, g) as fp + gq",
        keys: &[EUCLIDEAN_RING, F, G],
        methods: BezoutMethod::NAMED,
        answer: BezoutAnswer::FIELDS,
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

    fn hints(&self) -> Hints {
        Hints::of_pair(&self.f, &self.g)
    }
}
