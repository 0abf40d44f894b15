//! One linear congruence.

use crate::algebra::integers;
use crate::algebra::{Poly, Ring};
use crate::problem::rings::{self as given, BezoutMethod};
use crate::trace::rings::Cancelled;
use crate::trace::rings::Congruence;
use crate::verify::{Check, Checked, Within, ensure, ensure_all};

impl Congruence {
    pub(super) fn check(
        &self,
        ring: &Ring,
        f: &Poly,
        g: &Poly,
        m: &Poly,
        method: Option<BezoutMethod>,
    ) -> Checked {
        match self {
            Self::AtSight { f: own_f, g: own_g, m: own_m, gcd, cancelled } => {
                ensure_all!("it solves another congruence", own_f == f, own_g == g, own_m == m)?;
                ensure(
                    ring.is_integers() && method.is_none(),
                    "it does not use the method asked for",
                )?;
                let integer = |n: &Poly| n.leading().to_integer().expect("the ring is Z");
                let expected = ring.domain.integer(integers::big_gcd(&integer(f), &integer(m)));
                ensure_all!("the gcd is wrong", *gcd == Poly::from(expected))?;
                match cancelled {
                    Some(cancelled) => cancelled.check(ring, [f, g, m], gcd),
                    None => ensure(
                        g.exact_quotient(gcd).is_none(),
                        "the gcd does divide the right side",
                    ),
                }
            }
            Self::Insoluble { euclid, test } => {
                euclid.check(ring, f, m)?;
                test.check(ring, g, &euclid.gcd).within("test")?;
                ensure(!test.remainder.is_zero(), "the gcd does divide the right side")
            }
            Self::Solved { bezout, test, reduction } => {
                bezout.check(ring, f, m, method)?;
                let gcd = &bezout.euclid.gcd;
                test.check(ring, g, gcd).within("test")?;
                ensure(test.remainder.is_zero(), "the gcd does not divide the right side")?;
                ensure_all!(
                    "the new modulus is not m over the gcd",
                    &reduction.divisor * gcd == ring.normalise(m)
                )?;
                reduction
                    .check(ring, &(&test.quotient * &bezout.p), &reduction.divisor)
                    .within("reduction")
            }
        }
    }
}

impl Cancelled {
    fn check(&self, ring: &Ring, [f, g, m]: [&Poly; 3], gcd: &Poly) -> Checked {
        let Self { multiplier, right, modulus, inverse, solution } = self;
        ensure_all!("the new modulus is not m over the gcd", modulus * gcd == ring.normalise(m))?;
        ensure(
            [multiplier, right, inverse, solution]
                .iter()
                .all(|value| ring.is_remainder(value, modulus)),
            "a residue is not the least",
        )?;
        let vanishes =
            |difference: Poly, modulus: &Poly| difference.exact_quotient(modulus).is_some();
        ensure(
            vanishes(multiplier * gcd - f, m) && vanishes(right * gcd - g, m),
            "the gcd is not what is cancelled",
        )?;
        ensure(vanishes(multiplier * inverse - ring.one(), modulus), "the inverse is wrong")?;
        ensure(vanishes(multiplier * solution - right, modulus), "the solution is wrong")
    }
}

impl Check for Congruence {
    fn proves(&self, given: &given::Congruence) -> Checked {
        self.check(&given.ring, &given.f, &given.g, &given.m, given.method)
    }
}
