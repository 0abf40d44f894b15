//! The choice of an argument over Q, the cheapest for a person first.

use super::cyclotomic::cyclotomic;
use super::eisenstein::{eisenstein, shift};
use super::hensel::lifting;
use super::identities::{
    Squares, completed_square, discriminant, grouping, quadratic_formula, sum_of_cubes, two_squares,
};
use super::modular::{degree_patterns, mod_p, patterns};
use super::quartic::equate_coefficients;
use super::rational_roots::rational_roots;
use super::recombination::recombine;
use super::square_free::square_free;
use super::{Aim, degree};
use crate::algebra::{Poly, Ring};
use crate::problem::Theorem;
use crate::solve::choice::allows;
use crate::trace::factoring::{Argument, NoRationalRoot, Pattern, Split};

/// A table of this many candidate roots, or of this many cases, is quickly made.
pub(super) const FEW: usize = 8;
/// A person would make a table of this many.
pub(super) const MANY: usize = 96;

/// For a primitive polynomial of degree 2 or more with a constant term.
pub(super) fn best(ring: &Ring, f: &Poly, aim: Aim) -> Argument {
    if let Some(criterion) = eisenstein(f).filter(|_| allows(Theorem::EISENSTEIN)) {
        return Argument::Eisenstein(criterion);
    }
    if let Some(split) = identity(f) {
        return split.into();
    }
    if degree(f) == 2 {
        return Argument::Discriminant { discriminant: discriminant(f), is_square: false };
    }
    let roots = match rational_roots(ring, f, MANY, aim).transpose() {
        Ok(roots) => roots,
        Err(split) => return Argument::Reducible { split },
    };
    by_hand(ring, f, roots.as_ref()).unwrap_or_else(|| by_primes(ring, f, roots.as_ref(), aim))
}

fn identity(f: &Poly) -> Option<Split> {
    let squares = Squares::Rational;
    // At degree 6 squares and cubes do as well.
    (degree(f) > 3 && degree(f) != 6)
        .then(|| cyclotomic(f))
        .flatten()
        .or_else(|| two_squares(f, squares))
        .or_else(|| sum_of_cubes(f))
        .or_else(|| quadratic_formula(f, squares))
        .or_else(|| completed_square(f, squares))
        .or_else(|| grouping(f))
}

fn by_hand(ring: &Ring, f: &Poly, roots: Option<&NoRationalRoot>) -> Option<Argument> {
    let n = degree(f);
    let table = |most: usize| {
        roots.filter(|roots| roots.values.len() <= most && allows(Theorem::RATIONAL_ROOTS))
    };
    let no_roots =
        |most| Some(Argument::NoRationalRoots { roots: table(most).filter(|_| n == 3)?.clone() });
    let modulo = |largest| {
        allows(Theorem::MODULO_A_PRIME).then(|| mod_p(ring, f, largest))?.map(Argument::ModP)
    };
    let quartic = |most| equate_coefficients(f, table(2 * most)?, most);
    // The largest primes for which the proof modulo p takes a few lines, and at most a page.
    let (quick, bearable) = match n {
        3 => (3, 13),
        4 | 5 => (2, 5),
        6 | 7 => (0, 3),
        8..=11 => (0, 2),
        _ => (0, 0),
    };
    no_roots(FEW)
        .or_else(|| modulo(quick))
        .or_else(|| {
            shift(f)
                .filter(|_| allows(Theorem::EISENSTEIN) && allows(Theorem::SHIFT))
                .map(Argument::Shift)
        })
        .or_else(|| modulo(bearable.min(3)))
        .or_else(|| no_roots(2 * FEW))
        .or_else(|| quartic(FEW))
        .or_else(|| modulo(bearable))
        .or_else(|| no_roots(MANY))
        .or_else(|| quartic(2 * FEW))
}

/// Factors modulo one prime after another, until the degrees settle it or lifting must.
fn by_primes(ring: &Ring, f: &Poly, roots: Option<&NoRationalRoot>, aim: Aim) -> Argument {
    if !allows(Theorem::MODULO_A_PRIME)
        && degree(f) == 4
        && let Some(argument) = roots.and_then(|roots| equate_coefficients(f, roots, MANY))
    {
        return argument;
    }
    let roots =
        roots.filter(|roots| roots.values.len() <= 2 * FEW && allows(Theorem::RATIONAL_ROOTS));
    let mut seen = Vec::new();
    for pattern in patterns(ring, f).take(primes_worth_trying(f)) {
        if pattern.degrees.len() == 1 {
            return Argument::ModP(mod_p(ring, f, pattern.prime).expect("this prime works"));
        }
        seen.push(pattern);
        if let Some(proof) = degree_patterns(&seen, roots) {
            return Argument::DegreePatterns(proof);
        }
    }
    by_lifting(ring, f, seen, aim)
}

pub(super) fn primes_worth_trying(f: &Poly) -> usize {
    if degree(f) <= 64 { 12 } else { 5 }
}

/// Lifts from the prime with the fewest factors, of those `seen` if one will do.
pub(super) fn by_lifting(ring: &Ring, f: &Poly, seen: Vec<Pattern>, aim: Aim) -> Argument {
    let usable = |pattern: &Pattern| {
        let distinct = pattern.factorisation.parts().1.factors.len();
        distinct > 1 && distinct == pattern.degrees.len()
    };
    let pattern = match seen.into_iter().filter(usable).min_by_key(|pattern| pattern.degrees.len())
    {
        Some(pattern) => pattern,
        None => match square_free(ring, f) {
            Some(split) => return split.into(),
            None => patterns(ring, f).find(usable).expect("the primes do not end"),
        },
    };
    recombine(f, lifting(f, pattern), aim)
}
