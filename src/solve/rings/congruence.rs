//! One linear congruence.

use super::{bezout, division, plain_division};
use crate::algebra::{Poly, Ring};
use crate::problem::Refusal;
use crate::problem::rings::{self as given, BezoutMethod};
use crate::solve::Solve;
use crate::trace::rings::Congruence;

pub(super) fn congruence(
    ring: &Ring,
    f: &Poly,
    g: &Poly,
    m: &Poly,
    method: Option<BezoutMethod>,
) -> Congruence {
    let bezout = bezout(ring, f, m, method);
    let gcd = &bezout.euclid.gcd;
    let test = plain_division(ring, g, gcd);
    if !test.remainder.is_zero() {
        return Congruence::Insoluble { euclid: Box::new(bezout.euclid), test };
    }
    let modulus = ring.normalise(&plain_division(ring, m, gcd).quotient);
    let reduction = division(ring, &(&test.quotient * &bezout.p), &modulus);
    Congruence::Solved { bezout: Box::new(bezout), test, reduction }
}

impl Solve for Congruence {
    fn solve(given: &given::Congruence) -> Result<Self, Refusal> {
        Ok(congruence(&given.ring, &given.f, &given.g, &given.m, given.method))
    }
}
