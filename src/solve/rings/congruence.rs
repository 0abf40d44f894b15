//! One linear congruence.

use super::{bezout, division, plain_division};
use crate::algebra::{Poly, Ring};
use crate::problem::Refusal;
use crate::problem::rings::{self as given, BezoutMethod};
use crate::solve::Solve;
use crate::trace::rings::Congruence;
use crate::trace::rings::{Bezout, Cancelled};

pub(super) fn congruence(
    ring: &Ring,
    f: &Poly,
    g: &Poly,
    m: &Poly,
    method: Option<BezoutMethod>,
) -> Congruence {
    let bezout = bezout(ring, f, m, method);
    if let Some(short) = method.is_none().then(|| at_sight(ring, g, m, &bezout)).flatten() {
        return short;
    }
    let gcd = &bezout.euclid.gcd;
    let test = plain_division(ring, g, gcd);
    if !test.remainder.is_zero() {
        return Congruence::Insoluble { euclid: Box::new(bezout.euclid), test };
    }
    let modulus = ring.normalise(&plain_division(ring, m, gcd).quotient);
    let reduction = division(ring, &(&test.quotient * &bezout.p), &modulus);
    Congruence::Solved { bezout: Box::new(bezout), test, reduction }
}

/// A person sees the gcd of numbers up to this size, and the inverses modulo those up to the next.
const AT_SIGHT: u8 = 100;
const BY_TRIAL: u8 = 20;

fn at_sight(ring: &Ring, g: &Poly, m: &Poly, bezout: &Bezout) -> Option<Congruence> {
    let is_within = |n: &Poly, most: u8| {
        ring.normalise(n).leading().to_integer().is_some_and(|n| n <= most.into())
    };
    let (f, gcd) = (&bezout.euclid.f, &bezout.euclid.gcd);
    if !ring.is_integers() || !is_within(m, AT_SIGHT) || f.is_zero() {
        return None;
    }
    let modulus = ring.normalise(&m.exact_quotient(gcd)?);
    let least = |value: &Poly| plain_division(ring, value, &modulus).remainder;
    let (multiplier, inverse) = (least(&f.exact_quotient(gcd)?), least(&bezout.p));
    if !is_within(&modulus, BY_TRIAL) && !is_within(&inverse, 5) && !(&modulus - &inverse).is_one()
    {
        return None;
    }
    let cancelled = g.exact_quotient(gcd).map(|right| least(&right)).map(|right| Cancelled {
        solution: least(&(&right * &inverse)),
        multiplier,
        right,
        modulus: modulus.clone(),
        inverse,
    });
    Some(Congruence::AtSight {
        f: f.clone(),
        g: g.clone(),
        m: m.clone(),
        gcd: gcd.clone(),
        cancelled,
    })
}

impl Solve for Congruence {
    fn solve(given: &given::Congruence) -> Result<Self, Refusal> {
        Ok(congruence(&given.ring, &given.f, &given.g, &given.m, given.method))
    }
}
