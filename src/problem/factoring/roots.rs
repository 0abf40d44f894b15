//! `roots`.

use serde::Serialize;

use super::{F, name, polynomial};
use crate::algebra::{Poly, Ring, Scalar, limits};
use crate::notation::Notation;
use crate::problem::{Choice, Given, Hints, Key, Keys, Kind, Read, Shape, answer, choices};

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

answer!(RootsAnswer {
    roots: Vec<Scalar> = "each root once", also_called("root zeros");
    #[serde(skip_serializing_if = "Option::is_none")]
    multiplicities: Option<Vec<usize>> = "of those roots, for a non-zero polynomial over a field";
});

impl Given for Roots {
    type Answer = RootsAnswer;

    const KIND: Kind = Kind {
        name: "roots",
        about: "Find the roots of a polynomial in its ring of coefficients",
        keys: &[Key::required("ring", Shape::Maths, "A ring of polynomials"), F],
        methods: RootsMethod::NAMED,
        answer: RootsAnswer::FIELDS,
        example: &[("ring", "Z_8[x]"), ("f", "x^2 - 1")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let offer = "looks for roots only in a ring of polynomials";
        let (ring, method) =
            (keys.ring_that(|ring| ring.dimension().is_none(), offer), keys.method());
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

    fn hints(&self) -> Hints {
        Hints::of_polynomial(&self.f)
    }
}
