//! One linear congruence.

use crate::algebra::{Poly, Ring};
use crate::problem::rings::{self as given, BezoutMethod};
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

impl Check for Congruence {
    fn proves(&self, given: &given::Congruence) -> Checked {
        self.check(&given.ring, &given.f, &given.g, &given.m, given.method)
    }
}
