//! The kind `crt`.

use serde::Serialize;

use super::CongruenceAnswer;
use super::{CONGRUENCE_RING, congruence_ring, forbid_nested_roots, name};
use crate::algebra::{Poly, Ring};
use crate::notation::Scope;
use crate::problem::{Choice, Given, Hints, Key, Keys, Kind, Read, Shape, choices};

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
    type Answer = CongruenceAnswer;

    const KIND: Kind = Kind {
        name: "crt",
        about: "Solve a system of congruences by the Chinese remainder theorem",
        keys: &[
            CONGRUENCE_RING,
            Key::required("residues", Shape::List, "The right sides"),
            Key::required("moduli", Shape::List, "A modulus for each, which need not be coprime"),
        ],
        methods: CrtMethod::NAMED,
        answer: CongruenceAnswer::FIELDS,
        example: &[("ring", "Z"), ("residues", "2, 3, 2"), ("moduli", "3, 5, 7")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (ring, method) = (congruence_ring(keys), keys.method());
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

    fn hints(&self) -> Hints {
        Hints { moduli: self.moduli.clone(), is_arithmetic: true, ..Hints::default() }
    }
}
