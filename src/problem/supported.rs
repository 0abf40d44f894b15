//! Reads a ring, and refuses one that a kind has no algorithm for.
//!
//! Such a refusal says what workings does, and makes no claim about the ring. Its fix names a ring
//! in which the other givens can still be read.

use super::{Keys, Read, Refusal};
use crate::algebra::{Domain, Field, Letter, Ring, divisors};
use crate::notation::Printer;

pub(super) fn name(ring: &Ring) -> String {
    Printer::canonical(ring).ring(ring)
}

impl Keys<'_> {
    /// Reads `ring`, which must pass the test. `offer` completes "workings …", as in "factors only
    /// in Z\[x\]".
    pub(super) fn ring_that(&self, passes: impl Fn(&Ring) -> bool, offer: &str) -> Read<Ring> {
        let ring = self.ring()?;
        if passes(&ring) {
            return Ok(ring);
        }
        let mut cause = format!("workings {offer}, and not in {}", name(&ring));
        if matches!(ring.domain, Domain::BigModular(_)) {
            cause += ". Past the limit of 2^64, it takes no modulus for a prime";
        }
        let near: Vec<_> = neighbours(&ring).into_iter().filter(&passes).take(2).collect();
        let named: Vec<_> = near.iter().map(|ring| format!("`{}`", name(ring))).collect();
        let fix = match named[..] {
            [] => "use such a ring; `workings kinds` says which each kind takes".to_owned(),
            _ => format!("use a ring such as {}", named.join(" or ")),
        };
        Err(self.refuse(Refusal::at("ring", cause, fix)))
    }
}

/// Rings that the author may have meant, likeliest first.
fn neighbours(ring: &Ring) -> Vec<Ring> {
    // With i for its letter, a ring is always read as a quotient.
    let has_i = ring.letter == Some(Letter::Plain('i'));
    if has_i && !ring.domain.is_finite() {
        return vec![Ring::polynomials(Domain::Complex, Letter::X)];
    }
    let letter = ring.letter.filter(|_| !has_i).unwrap_or(Letter::X);
    let mut domains = vec![ring.domain];
    match ring.domain.modulus() {
        Some(n) if !ring.domain.is_field() => {
            let least = divisors::prime_factors(&n).0.first().map_or(7, |(p, _)| *p);
            domains.push(Domain::modular(least));
        }
        _ => domains.extend((ring.domain == Domain::Integers).then_some(Domain::Rationals)),
    }
    let over_prime =
        ring.domain.is_finite() && ring.domain.is_field() && !ring.domain.is_extension();
    let small = ring.size().is_some_and(|size| size <= 1 << 64);
    let modulus = ring.modulus.as_ref().filter(|_| over_prime && small);
    domains.extend(modulus.and_then(|m| Field::with_modulus(m).ok()).map(Field::domain));
    let integers = ring.letter.is_none() && ring.domain.modulus().is_some();
    let polynomials = domains.into_iter().map(|domain| Ring::polynomials(domain, letter));
    integers.then(|| Ring::constants(Domain::Integers)).into_iter().chain(polynomials).collect()
}
