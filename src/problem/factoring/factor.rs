//! `factor`.

use serde::Serialize;

use super::{F, FACTORIAL_RING, factorial_ring, name, polynomial};
use crate::algebra::{Poly, Ring, Scalar};
use crate::problem::numbers::FactorMethod;
use crate::problem::{Choice, Given, Hints, Kept, Keys, Kind, Read, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Factor {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
}

answer!(FactorAnswer {
    unit: Scalar = "the leading coefficient, over Z the signed content, or for a number a unit", kept(Kept::WhetherOne);
    factors: Vec<RepeatedFactor> = "each `factor` with its `power`: monic, over Z primitive, and in Z and Z[i] a prime that is normalised as a gcd is",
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
        about: "Write a polynomial or a number as a product of irreducibles",
        keys: &[FACTORIAL_RING, F],
        methods: FactorMethod::NAMED,
        answer: FactorAnswer::FIELDS,
        example: &[("ring", "Z_3[x]"), ("f", "x^4 - 4")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let ring = factorial_ring(keys)?;
        keys.forbid("method", "these methods are for the integers")?;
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
