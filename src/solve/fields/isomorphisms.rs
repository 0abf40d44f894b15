//! The roots of one field's modulus in another field of the same size.

use std::iter::successors;

use super::{cosets, orbit, powers};
use crate::algebra::{Field, Poly, Scalar};
use crate::problem::{Refusal, fields as given};
use crate::solve::Solve;
use crate::solve::choice::table_pays;
use crate::trace::fields::PlainSearch;
use crate::trace::fields::{Isomorphisms, Powers, Roots, Substitution};

fn substitution(modulus: &Poly, point: &Scalar) -> Substitution {
    let terms = modulus.terms().rev().map(|(degree, c)| c * point.pow(degree)).collect();
    Substitution { point: point.clone(), terms, value: modulus.at(point) }
}

/// Tries the leader of each coset but that of 0, up to the first root.
fn search(field: Field, table: &Powers, modulus: &Poly) -> Vec<Substitution> {
    let mut trials = Vec::new();
    for members in &cosets(field.characteristic(), field.group_order()).cosets[1..] {
        let trial = substitution(modulus, &table.powers[members[0] as usize]);
        let found = trial.value.is_zero();
        trials.push(trial);
        if found {
            break;
        }
    }
    trials
}

/// Tries the elements outside the prime field, but for conjugates of failures, up to the first root.
fn plain_search(field: Field, modulus: &Poly) -> Vec<Substitution> {
    let (p, mut trials, mut failed) = (field.characteristic(), Vec::new(), Vec::new());
    for point in field.domain().elements().skip(p as usize) {
        if failed.contains(&point) {
            continue;
        }
        trials.push(substitution(modulus, &point));
        if modulus.at(&point).is_zero() {
            break;
        }
        failed.extend(orbit(field, &point, p).conjugates);
    }
    trials
}

/// A root in `field` of an irreducible polynomial over Z_p of the field's degree.
///
/// This is Berlekamp's trace algorithm. The trace of a * x takes values in Z_p at the roots, and as
/// a runs through a basis it tells any two of them apart.
fn split_off_root(field: Field, irreducible: &Poly) -> Scalar {
    let (domain, p, k) = (field.domain(), field.characteristic(), field.degree());
    let moved = |poly: &Poly| poly.moved_to(domain).expect("a field holds its prime field");
    let x = Poly::x(irreducible.domain());
    let frobenius = successors(Some(x), |power| Some(power.pow_modulo(p, irreducible)));
    let frobenius: Vec<_> = frobenius.take(k).map(|power| moved(&power)).collect();
    let mut factor = moved(irreducible);
    for multiplier in (0..k).map(|exponent| field.alpha().pow(exponent)) {
        if factor.degree() == Some(1) {
            break;
        }
        let conjugates = successors(Some(multiplier), |a| Some(a.pow(p)));
        let terms = frobenius.iter().zip(conjugates);
        let trace = terms.fold(Poly::zero(domain), |sum, (power, a)| sum.plus_multiple(&a, power));
        factor = level_factor(factor, trace, p);
    }
    -factor.coefficient(0)
}

/// A monic factor at whose roots `trace` has just one value.
fn level_factor(mut factor: Poly, mut trace: Poly, p: u64) -> Poly {
    let domain = factor.domain();
    for shift in domain.elements() {
        trace = trace.modulo(&factor);
        if trace.is_constant() {
            break;
        }
        // This vanishes where the shifted trace is a non-zero square in Z_p.
        let shifted = &trace + Poly::from(shift);
        let common = factor.gcd(&(shifted.pow_modulo(p / 2, &factor) - Poly::one(domain)));
        if !common.is_one() {
            factor = common;
        }
    }
    factor
}

impl Solve for Isomorphisms {
    fn solve(given: &given::Isomorphisms) -> Result<Self, Refusal> {
        let (field, to) = (given.field, given.to);
        if field.size() != to.size() {
            return Ok(Self { roots: None });
        }
        let modulus = field.modulus().moved_to(to.domain()).expect("the prime fields agree");
        let table = (given.needs_search() && given::is_small(to)).then(|| powers(&to.primitive()));
        let mut plain = table.as_ref().map(|_| plain_search(to, &modulus)).unwrap_or_default();
        let table = table.filter(|table| table_pays(to, table, plain.len() * (to.degree() - 1)));
        let plain_root = plain.pop().filter(|_| table.is_none());
        let failed = plain_root.is_some().then_some(PlainSearch { failed: plain });
        let trials = match &table {
            None if plain_root.is_some() => Vec::from_iter(plain_root),
            Some(table) => search(to, table, &modulus),
            None if given.needs_search() => {
                vec![substitution(&modulus, &split_off_root(to, &field.modulus()))]
            }
            None => Vec::new(),
        };
        let root = trials.last().map_or_else(|| field.alpha(), |trial| trial.point.clone());
        let orbit = orbit(to, &root, to.characteristic());
        Ok(Self { roots: Some(Roots { modulus, table, trials, orbit, search: failed }) })
    }
}
