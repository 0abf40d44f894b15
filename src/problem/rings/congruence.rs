//! `inverse`, `congruence` and `crt`.

use serde::Serialize;

use super::{
    ANY_RING, BezoutMethod, EUCLIDEAN_RING, euclidean_ring, forbid_nested_roots, name,
    plain_element,
};
use crate::algebra::{Poly, Ring};
use crate::notation::Scope;
use crate::problem::{Choice, Given, Key, Keys, Kind, Read, Shape, choices};

const SOLUTION: &[(&str, &str)] = &[
    ("solution", "reduced by the modulus, or null if there is none"),
    ("modulus", "monic or positive, or null"),
];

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

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Congruence {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
    pub(crate) g: Poly,
    pub(crate) m: Poly,
    pub(crate) method: Option<BezoutMethod>,
}

impl Given for Congruence {
    const KIND: Kind = Kind {
        name: "congruence",
        about: "Solve fa = g (mod m) for a",
        keys: &[
            EUCLIDEAN_RING,
            Key::required("f", Shape::Maths, "The multiplier of the unknown"),
            Key::required("g", Shape::Maths, "The right side"),
            Key::required("m", Shape::Maths, "The modulus"),
        ],
        methods: BezoutMethod::NAMED,
        answer: SOLUTION,
        example: &[("ring", "Z"), ("f", "12"), ("g", "18"), ("m", "30")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (ring, method) = (euclidean_ring(keys), keys.method());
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
}

choices!(CrtMethod {
    Substitution = "substitution": "Put each congruence into the next",
    Formula = "formula": "Add up a term for each congruence",
});

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Crt {
    pub(crate) ring: Ring,
    pub(crate) residues: Vec<Poly>,
    /// As many as the residues, at least one, and none zero.
    pub(crate) moduli: Vec<Poly>,
    pub(crate) method: Option<CrtMethod>,
}

impl Given for Crt {
    const KIND: Kind = Kind {
        name: "crt",
        about: "Solve a system of congruences by the Chinese remainder theorem",
        keys: &[
            EUCLIDEAN_RING,
            Key::required("residues", Shape::List, "The right sides"),
            Key::required("moduli", Shape::List, "A modulus for each, which need not be coprime"),
        ],
        methods: CrtMethod::NAMED,
        answer: SOLUTION,
        example: &[("ring", "Z"), ("residues", "2, 3, 2"), ("moduli", "3, 5, 7")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (ring, method) = (euclidean_ring(keys), keys.method());
        let ring = ring?;
        let scope = Scope::of(&ring);
        let (residues, moduli) = (keys.values("residues", &scope), keys.values("moduli", &scope)?);
        let residues = residues?;
        forbid_nested_roots(keys, "residues", &residues)?;
        forbid_nested_roots(keys, "moduli", &moduli)?;
        keys.require(
            !moduli.is_empty(),
            "moduli",
            "there is no congruence to solve",
            "give at least one modulus",
        )?;
        let cause = format!("`residues` has {} and `moduli` has {}", residues.len(), moduli.len());
        keys.require(
            residues.len() == moduli.len(),
            "moduli",
            cause,
            "give one modulus for each residue",
        )?;
        let cause = format!("a modulus is zero in {}", name(&ring));
        keys.require(!moduli.iter().any(Poly::is_zero), "moduli", cause, "use non-zero moduli")?;
        Ok(Self { ring, residues, moduli, method: method? })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }
}
