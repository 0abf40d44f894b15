//! Distinct-degree and equal-degree splitting over a finite field.

use rand_chacha::ChaCha8Rng;

use super::common_factor::common_factor;
use super::rabin::Powers;
use super::sieve::linears;
use super::split::split;
use super::{Aim, degree, quotient};
use crate::algebra::{Domain, Frobenius, Poly, Ring};
use crate::trace::factoring::{
    DegreeRound, DistinctDegree, Power, Reason, RootGcd, Separation, Split,
};
use rand::{RngExt, SeedableRng};

/// In odd characteristic, this many of x, x + 1, ... are tried in turn before any other.
const PLAIN_TRIALS: usize = 8;

/// Splits a square-free polynomial. An irreducible one is left as the only part.
pub(super) fn distinct_degree(ring: &Ring, f: &Poly, powers: &mut Powers, aim: Aim) -> Split {
    let (mut rest, mut pieces) = (f.clone(), Vec::new());
    let (mut rounds, mut separations) = (Vec::new(), Vec::new());
    while 2 * (rounds.len() + 1) <= degree(&rest) && (aim == Aim::AllFactors || pieces.is_empty()) {
        let k = rounds.len() + 1;
        let power = powers.get(k);
        let common = common_factor(ring, &rest, &(&power - Poly::x(ring.domain)));
        let found = !common.gcd.is_one();
        if found {
            rest = quotient(&rest, &common.gcd);
            match aim {
                Aim::OneFactor if !rest.is_constant() => pieces.push(common.gcd.clone()),
                _ => pieces.extend(separate(ring, &common.gcd, k, aim, &mut separations)),
            }
        }
        rounds.push(DegreeRound { power, common, rest: found.then(|| rest.clone()) });
    }
    pieces.push(rest);
    let reason = DistinctDegree { derivative: f.derivative(), rounds, separations };
    split(f, Reason::DistinctDegree(reason), pieces.into_iter().map(Power::once))
}

/// The monic linear factors of a non-constant polynomial.
pub(super) fn root_gcd(ring: &Ring, f: &Poly) -> (RootGcd, Vec<Poly>) {
    let power = Powers::modulo(f).get(1);
    let common = common_factor(ring, f, &(&power - Poly::x(ring.domain)));
    let mut separations = Vec::new();
    let linears = separate(ring, &common.gcd, 1, Aim::AllFactors, &mut separations);
    (RootGcd { power, common, separations }, linears)
}

/// Takes apart a product of distinct monic irreducibles of degree `d`.
fn separate(
    ring: &Ring,
    product: &Poly,
    d: usize,
    aim: Aim,
    done: &mut Vec<Separation>,
) -> Vec<Poly> {
    let (mut waiting, mut pieces) = (vec![product.clone()], Vec::new());
    while let Some(whole) = waiting.pop() {
        if degree(&whole) > d && (aim == Aim::AllFactors || whole == *product) {
            let step = separation(ring, whole, d);
            waiting.extend([step.cofactor.clone(), step.common.gcd.clone()]);
            done.push(step);
        } else if !whole.is_constant() {
            pieces.push(whole);
        }
    }
    pieces
}

fn separation(ring: &Ring, whole: Poly, d: usize) -> Separation {
    let mut frobenius = Frobenius::modulo(&whole);
    let attempt = |trial: Poly| {
        let separator = frobenius.separator(&trial, d);
        let common = common_factor(ring, &whole, &separator);
        (1..degree(&whole)).contains(&degree(&common.gcd)).then_some((trial, separator, common))
    };
    let found = trials(ring.domain, degree(&whole)).find_map(attempt);
    let (trial, separator, common) = found.expect("the trials do not end");
    let cofactor = quotient(&whole, &common.gcd);
    Separation { whole, degree: d, trial, separator, common, cofactor }
}

/// Simple polynomials, then seeded random ones that grow to `most_terms` terms.
fn trials(domain: Domain, most_terms: usize) -> impl Iterator<Item = Poly> {
    let q = domain.size().expect("the field is finite");
    // In characteristic 2 the separator is additive, so a constant term is of no help.
    let (even, mut random) = (q.is_multiple_of(2), ChaCha8Rng::seed_from_u64(0));
    let plain = linears(domain).take(if even { 1 } else { PLAIN_TRIALS });
    let drawn = (4..).map(move |attempt: usize| {
        let mut draw = |degree| match degree {
            0 if even => domain.zero(),
            _ => domain.element(random.random_range(0..q) as u64).expect("it is below q"),
        };
        Poly::new(domain, (0..most_terms.min(attempt / 2)).map(&mut draw))
    });
    plain.chain(drawn)
}
