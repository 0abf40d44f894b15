//! `roots`.

use serde::Serialize;

use super::{F, name, polynomial, polynomial_ring};
use crate::algebra::{Poly, Ring, limits};
use crate::notation::Notation;
use crate::problem::{Choice, Given, Key, Keys, Kind, Read, Shape, choices};

choices!(RootsMethod {
    Trial = "trial": "Try every element of a finite ring",
    RationalRoots = "rational-roots": "Over Z or Q, try the candidates of the rational root theorem",
    ModN = "mod-n": "Over Z, show that there is no root modulo some n",
});

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Roots {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
    pub(crate) method: Option<RootsMethod>,
}

impl Given for Roots {
    const KIND: Kind = Kind {
        name: "roots",
        about: "Find the roots of a polynomial in its ring of coefficients",
        keys: &[Key::required("ring", Shape::Maths, "A ring of polynomials"), F],
        methods: RootsMethod::NAMED,
        answer: &[
            ("roots", "each root once"),
            ("multiplicities", "of those roots, for a non-zero polynomial over a field"),
        ],
        example: &[("ring", "Z_8[x]"), ("f", "x^2 - 1")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (ring, method) = (polynomial_ring(keys), keys.method());
        let ring = ring?;
        let f = polynomial(keys, &ring)?;
        let listable = ring.domain.size().is_some_and(|size| size <= limits::LISTING as u128);
        let cause = format!(
            "this is zero in {}, so every element is a root, and the list would pass the limit of {}",
            name(&ring),
            limits::LISTING
        );
        keys.require(listable || !f.is_zero(), "f", cause, "give a non-zero polynomial")?;
        Ok(Self { ring, f, method: method? })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }

    /// The table of values in a small field doubles as its table of powers.
    fn notation(&self) -> Notation {
        let domain = self.ring.domain;
        let tabled = domain.is_extension() && matches!(domain.size(), Some(8..=32));
        if tabled { Notation::Power } else { Notation::Polynomial }
    }
}
