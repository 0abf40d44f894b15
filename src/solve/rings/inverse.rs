//! Inverses in every ring.

use super::bezout;
use crate::algebra::{Domain, Poly, Ring, budget, integers, quadratic};
use crate::problem::Refusal;
use crate::problem::rings::{self as given, BezoutMethod};
use crate::solve::Solve;
use crate::trace::Over;
use crate::trace::rings::{Guess, Inverse, Inversion};

pub(crate) fn inverse(ring: &Ring, f: &Poly, method: Option<BezoutMethod>) -> Inverse {
    let (argument, found) =
        if f.is_zero() || f.is_one() || f.is_constant() && !ring.domain.is_finite() {
            (Inversion::AtSight, f.leading().inverse().map(Poly::from))
        } else if f.is_constant() && ring.letter.is_some() {
            let coefficients = Ring { letter: None, modulus: None, ..ring.clone() };
            let inner = inverse(&coefficients, f, method);
            let found = inner.inverse.clone();
            (Inversion::OfConstant { among_coefficients: Over::new(&coefficients, inner) }, found)
        } else if ring.is_quadratic() && method.is_none() {
            let conjugate = quadratic::conjugate(f);
            let norm = ring.multiply(f, &conjugate).leading();
            let found = norm.inverse().map(|inverse| conjugate.scaled(&inverse));
            (Inversion::ByConjugate { conjugate, norm }, found)
        } else if let Some((cover, modulus, element)) = ring.euclidean_cover(f) {
            by_euclid(ring, &cover, &element, &modulus, method)
        } else if ring.domain.fractions().is_some() {
            (Inversion::RuledOutByDegree, None)
        } else {
            by_primes(ring, f, method)
        };
    Inverse { f: f.clone(), argument, inverse: found }
}

fn by_euclid(
    ring: &Ring,
    cover: &Ring,
    f: &Poly,
    modulus: &Poly,
    method: Option<BezoutMethod>,
) -> (Inversion, Option<Poly>) {
    let bezout = bezout(cover, f, modulus, method);
    if !bezout.euclid.gcd.is_one() {
        return (Inversion::RuledOutByGcd { euclid: Over::new(cover, bezout.euclid) }, None);
    }
    let found = ring.class_of(&bezout.p);
    (Inversion::ByBezout { bezout: Over::new(cover, bezout) }, found)
}

/// Over Z_n for a composite n.
fn by_primes(ring: &Ring, f: &Poly, method: Option<BezoutMethod>) -> (Inversion, Option<Poly>) {
    let n = ring.domain.characteristic().unwrap_or_else(|| budget::exhaust());
    let (mut reduced, mut value) = (Vec::new(), ring.zero());
    let primes: Vec<u64> = integers::factorise(n).into_iter().map(|(prime, _)| prime).collect();
    let radical: u64 = primes.iter().product();
    for prime in primes {
        let field = Domain::modular(prime);
        let smaller = ring.reduced_to(field);
        let part = inverse(&smaller, &f.moved_to(field).expect("a residue is an integer"), method);
        let Some(found) = &part.inverse else {
            return (Inversion::RuledOutModulo { prime, reduced: Over::new(&smaller, part) }, None);
        };
        let cofactor = radical / prime;
        let scaled =
            found.scaled(&field.integer(cofactor).inverse().expect("the cofactor is prime to p"));
        value = value.plus_multiple(
            &ring.domain.integer(cofactor),
            &scaled.moved_to(ring.domain).expect("it is a residue"),
        );
        reduced.push(Over::new(&smaller, part));
    }
    let least =
        value.moved_to(Domain::modular(radical)).and_then(|value| value.moved_to(ring.domain));
    let (mut value, mut guesses) = (least.expect("a residue is an integer"), Vec::new());
    // The error is nilpotent, and each round squares it.
    loop {
        let error = ring.one() - ring.multiply(f, &value);
        guesses.push(Guess { value: value.clone(), error: error.clone() });
        if error.is_zero() {
            return (Inversion::ByLifting { reduced, guesses }, Some(value));
        }
        value = ring.multiply(&value, &(ring.one() + error));
    }
}

impl Solve for Inverse {
    fn solve(given: &given::Inverse) -> Result<Self, Refusal> {
        Ok(inverse(&given.ring, &given.f, given.method))
    }
}
