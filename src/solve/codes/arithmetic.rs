//! Calculations that several solvers share.

use crate::algebra::{Poly, Scalar};
use crate::problem::codes::Code;
use crate::solve::rings::{division, long_division, plain_division};
use crate::trace::codes::{EuclidRound, Expansion, HalfEuclid, Substitution};
use crate::trace::rings::Division;

/// The terms of a longer polynomial are not worked one by one.
pub(super) const MOST_TERMS: usize = 32;
/// Nobody multiplies out more factors than this by hand.
const MOST_FACTORS: usize = 8;

/// The product of at least one factor.
pub(super) fn expansion(factors: Vec<Poly>) -> Expansion {
    let (mut product, mut partial) = (factors[0].clone(), Vec::new());
    for factor in &factors[1..] {
        product = product * factor;
        if factors.len() <= MOST_FACTORS && partial.len() + 2 < factors.len() {
            partial.push(product.clone());
        }
    }
    Expansion { factors, partial, product }
}

pub(super) fn substitution(poly: &Poly, point: &Scalar) -> Substitution {
    let terms = match poly.weight() <= MOST_TERMS {
        true => poly.terms().map(|(degree, c)| c * point.pow(degree)).collect(),
        false => Vec::new(),
    };
    Substitution { point: point.clone(), terms, value: poly.at(point) }
}

/// The word of a message's values at the points.
pub(super) fn values(message: &Poly, points: &[Scalar]) -> Poly {
    Poly::new(message.domain(), points.iter().map(|point| message.at(point)))
}

/// The division of a word by the generator, with its stages unless they would fill pages.
pub(super) fn word_division(code: &Code, word: &Poly, generator: &Poly) -> Division {
    let divide = if code.n <= 64 { long_division } else { plain_division };
    divide(&code.ring(), word, generator)
}

pub(super) fn half_euclid(code: &Code, first: Poly, second: Poly, below: usize) -> HalfEuclid {
    let ring = code.ring();
    let (mut dividend, mut remainder) = (first.clone(), second.clone());
    let (mut before, mut multiplier, mut rounds) = (ring.zero(), ring.one(), Vec::new());
    while remainder.len() > below {
        let division = division(&ring, &dividend, &remainder);
        (dividend, remainder) = (remainder, division.remainder.clone());
        (multiplier, before) = (before - &division.quotient * &multiplier, multiplier);
        rounds.push(EuclidRound { division, multiplier: multiplier.clone() });
    }
    HalfEuclid { first, second, below, rounds, remainder, multiplier }
}
