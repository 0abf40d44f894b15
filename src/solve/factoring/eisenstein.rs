//! Eisenstein's criterion, as it stands or after a shift.

use std::collections::BTreeSet;

use dashu_base::UnsignedAbs;
use dashu_int::IBig;

use super::{degree, integers_of};
use crate::algebra::divisors::{divides, prime_factors};
use crate::algebra::{Domain, Poly, integers};
use crate::notation::Int;
use crate::trace::factoring::{Eisenstein, Shift};

/// The primes that can be found to divide every coefficient but the leading one.
fn common_primes(f: &Poly) -> impl Iterator<Item = u64> + use<> {
    let lower = &integers_of(f)[..degree(f)];
    let gcd = lower.iter().fold(IBig::ZERO, |gcd, c| integers::big_gcd(&gcd, c).into());
    prime_factors(&gcd).0.into_iter().map(|(prime, _)| prime)
}

/// For a primitive polynomial, whose leading coefficient no such prime can divide.
pub(super) fn eisenstein(f: &Poly) -> Option<Eisenstein> {
    let constant = f.coefficient(0).to_integer()?;
    common_primes(f)
        .map(|prime| Eisenstein { prime, square: Int(IBig::from(prime).pow(2)) })
        .find(|criterion| !divides(&criterion.square.0, &constant))
}

/// The smallest shift that works. Only its class modulo the prime matters.
pub(super) fn shift(f: &Poly) -> Option<Shift> {
    let domain = f.domain();
    let works = |prime: u64| {
        let by = domain.integer(repeated_root(f, prime)?);
        let shifted = f.composed_with(&Poly::linear(&-&by));
        Some(Shift { criterion: eisenstein(&shifted)?, by, shifted })
    };
    let size = |shift: &Shift| shift.by.to_integer().map(UnsignedAbs::unsigned_abs);
    shift_primes(f).into_iter().filter_map(works).min_by_key(size)
}

/// The primes modulo which f might be c(x - r)^n. For such an f, n f f'' = (n - 1) f'².
fn shift_primes(f: &Poly) -> BTreeSet<u64> {
    let f = f.moved_to(Domain::Integers).expect("a primitive polynomial has integer coefficients");
    let (n, slope) = (degree(&f), f.derivative());
    let times = |k: usize, poly: Poly| poly.scaled(&Domain::Integers.integer(k));
    let defect = times(n, &f * slope.derivative()) - times(n - 1, &slope * &slope);
    let content = defect.content().to_integer().expect("an element of Z is an integer");
    prime_factors(&content).0.into_iter().map(|(prime, _)| prime).collect()
}

/// The r nearest to 0 for which f is c(x - r)^n modulo the prime.
fn repeated_root(f: &Poly, prime: u64) -> Option<IBig> {
    let (field, n) = (Domain::modular(prime), degree(f));
    let reduced = f.moved_to(field).filter(|reduced| degree(reduced) == n)?.monic();
    // With n = p^e m, (x - r)^n = (x^(p^e) - r)^m, whose second term shows r.
    let mut m = n as u64;
    while m.is_multiple_of(prime) {
        m /= prime;
    }
    let root = (-reduced.coefficient(n - n / m as usize)).divided_by(&field.integer(m))?;
    (Poly::linear(&root).pow(n) == reduced).then(|| root.balanced())
}
