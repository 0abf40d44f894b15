//! Euclid's algorithm, in Z and in the polynomials over a field.

use super::division;
use crate::algebra::{Domain, Poly, Ring};
use crate::trace::rings::{Euclid, Rescaled, Round};

pub(crate) fn euclid(ring: &Ring, f: &Poly, g: &Poly) -> Euclid {
    let swapped = ring.compare_sizes(f, g).is_lt();
    let unsigned = |a: &Poly| if ring.is_integers() { ring.normalise(a) } else { a.clone() };
    let (first, second) =
        if swapped { (unsigned(g), unsigned(f)) } else { (unsigned(f), unsigned(g)) };
    let (mut a, mut b, mut rounds) = (first.clone(), second.clone(), Vec::new());
    while !b.is_zero() && !ring.normalise(&b).is_one() {
        let division = division(ring, &a, &b);
        let round = Round { rescaled: rescaled(&division.remainder), division };
        (a, b) = (b, round.next().clone());
        rounds.push(round);
    }
    let last = if b.is_zero() { a } else { b };
    Euclid {
        f: f.clone(),
        g: g.clone(),
        swapped,
        first,
        second,
        rounds,
        gcd: ring.normalise(&last),
        last,
    }
}

/// Over Q, taking out the content leaves integers, and keeps the next quotient small.
fn rescaled(remainder: &Poly) -> Option<Rescaled> {
    if remainder.domain() != Domain::Rationals || remainder.is_constant() {
        return None;
    }
    let unit = remainder.content();
    let inverse = unit.inverse().filter(|inverse| *inverse != unit)?;
    Some(Rescaled { rest: remainder.scaled(&inverse), unit, inverse })
}
