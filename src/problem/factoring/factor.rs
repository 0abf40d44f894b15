//! `factor`.

use serde::Serialize;

use super::{F, FACTORIAL_RING, factorial_ring, name, polynomial};
use crate::algebra::{Poly, Ring, Scalar};
use crate::problem::{Given, Hints, Kept, Keys, Kind, Read, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Factor {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
}

answer!(FactorAnswer {
    unit: Scalar = "the leading coefficient, or over Z the signed content", kept(Kept::WhetherOne);
    factors: Vec<RepeatedFactor> = "each `factor` with its `power`: monic, or over Z primitive",
        also_called("factorisation factorization"), kept(Kept::Degrees);
});

#[derive(Clone, Debug, Serialize)]
pub(crate) struct RepeatedFactor {
    pub(crate) factor: Poly,
    pub(crate) power: usize,
}

impl Given for Factor {
    type Answer = FactorAnswer;

    const KIND: Kind = Kind {
        name: "factor",
        about: "Write a polynomial as a product of irreducibles",
        keys: &[FACTORIAL_RING, F],
        methods: &[],
        answer: FactorAnswer::FIELDS,
        example: &[("ring", "Z_3[x]"), ("f", "x^4 - 4")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let ring = factorial_ring(keys)?;
        let f = polynomial(keys, &ring)?;
        let cause = format!("this is zero in {}, and zero has no factorisation", name(&ring));
        keys.require(!f.is_zero(), "f", cause, "give a non-zero polynomial")?;
        Ok(Self { ring, f })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }

    fn hints(&self) -> Hints {
        Hints::of_polynomial(&self.f)
    }
}
