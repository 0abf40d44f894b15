//! The kind `congruence`.

use serde::Serialize;

use super::{BezoutMethod, CONGRUENCE_RING, congruence_ring, name, plain_element};
use crate::algebra::{Poly, Ring};
use crate::problem::{Choice, Given, Hints, Kept, Key, Keys, Kind, Read, Shape, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Congruence {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
    pub(crate) g: Poly,
    pub(crate) m: Poly,
    pub(crate) method: Option<BezoutMethod>,
}

answer!(CongruenceAnswer {
    solution: Option<Poly> = "reduced by the modulus, or null if there is none",
        also_called("solutions");
    modulus: Option<Poly> = "monic or positive, or null",
        also_called("mod m"), kept(Kept::Degrees);
});

impl CongruenceAnswer {
    /// From a solution with its modulus, if there is one.
    pub(crate) fn of(found: Option<(&Poly, &Poly)>) -> Self {
        let (solution, modulus) = found.unzip();
        Self { solution: solution.cloned(), modulus: modulus.cloned() }
    }
}

impl Given for Congruence {
    type Answer = CongruenceAnswer;

    const KIND: Kind = Kind {
        name: "congruence",
        about: "Solve fa = g (mod m) for a",
        keys: &[
            CONGRUENCE_RING,
            Key::required("f", Shape::Maths, "The multiplier of the unknown"),
            Key::required("g", Shape::Maths, "The right side"),
            Key::required("m", Shape::Maths, "The modulus"),
        ],
        methods: BezoutMethod::NAMED,
        answer: CongruenceAnswer::FIELDS,
        example: &[("ring", "Z"), ("f", "12"), ("g", "18"), ("m", "30")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (ring, method) = (congruence_ring(keys), keys.method());
        let ring = ring?;
        let (f, g, m) = (
            plain_element(keys, "f", &ring),
            plain_element(keys, "g", &ring),
            plain_element(keys, "m", &ring)?,
        );
        keys.require(
            !m.is_zero(),
            "m",
            format!("the modulus is zero in {}", name(&ring)),
            "use a non-zero modulus",
        )?;
        Ok(Self { ring, f: f?, g: g?, m, method: method? })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }

    fn hints(&self) -> Hints {
        let mut hints = Hints::of_pair(&self.f, &self.g);
        hints.operands.push(("m", self.m.clone()));
        hints.moduli.push(self.m.clone());
        hints
    }
}
