//! Euclid's algorithm, in Z and in the polynomials over a field.

use super::division;
use crate::algebra::{Domain, Poly, Ring};
use crate::problem::{Refusal, rings as given};
use crate::solve::Solve;
use crate::trace::rings::{Associate, Euclid, Gcd, Rescaled, Round};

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

impl Solve for Gcd {
    fn solve(given: &given::Gcd) -> Result<Self, Refusal> {
        let (euclid, domain) = (euclid(&given.ring, &given.f, &given.g), given.ring.domain);
        let units = match () {
            () if !given.all => Vec::new(),
            () if euclid.gcd.is_zero() => vec![domain.one()],
            () if given.ring.is_integers() => vec![domain.one(), -domain.one()],
            () => domain.elements().skip(1).collect(),
        };
        let associates = units
            .into_iter()
            .map(|unit| Associate { value: euclid.gcd.scaled(&unit), unit })
            .collect();
        Ok(Self { euclid, associates })
    }
}
