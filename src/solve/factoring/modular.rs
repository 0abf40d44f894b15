//! What the reductions of an integer polynomial modulo primes tell about it.

use std::collections::BTreeSet;

use super::{degree, factorisation, irreducibility};
use crate::algebra::{Domain, Poly, Ring, integers};
use crate::trace::Over;
use crate::trace::factoring::{DegreePatterns, ModP, NoRationalRoot, Pattern, Product, Skipped};

/// The ring modulo the prime, and f in it, unless the prime divides the leading coefficient.
fn reduced(ring: &Ring, f: &Poly, prime: u64) -> Option<(Ring, Poly)> {
    let field = ring.over(Domain::modular(prime));
    let reduced = f.moved_to(field.domain).filter(|reduced| reduced.len() == f.len())?;
    Some((field, reduced))
}

/// Reduction modulo the least prime that works, if there is one up to `largest`.
pub(super) fn mod_p(ring: &Ring, f: &Poly, largest: u64) -> Option<ModP> {
    let mut skipped = Vec::new();
    for prime in integers::primes().take_while(|prime| *prime <= largest) {
        let mut product = None;
        if let Some((field, reduced)) = reduced(ring, f, prime) {
            let proof = irreducibility(&field, &reduced);
            match proof.factor() {
                Some((g, h)) => product = g.moved_to(ring.domain).zip(h.moved_to(ring.domain)),
                None => return Some(ModP { skipped, prime, reduction: Over::new(&field, proof) }),
            }
        }
        let product = product.map(|(factor, cofactor)| Product { factor, cofactor });
        skipped.push(Skipped { prime, product });
    }
    None
}

/// The factorisation of f modulo each prime that keeps its degree.
pub(super) fn patterns(ring: &Ring, f: &Poly) -> impl Iterator<Item = Pattern> {
    integers::primes().filter_map(|prime| {
        let (field, reduced) = reduced(ring, f, prime)?;
        let found = factorisation(&field, &reduced).expect("a finite field needs no radicals");
        let repeated = found.factors.iter().flat_map(|part| vec![degree(&part.factor); part.power]);
        let degrees: Vec<usize> = repeated.collect();
        let mut sums = BTreeSet::from([0]);
        for size in &degrees {
            sums.extend(sums.clone().iter().map(|sum| sum + size));
        }
        let possible = sums.range(1..=degree(f) / 2).copied().collect();
        Some(Pattern { prime, factorisation: Over::new(&field, found), degrees, possible })
    })
}

/// The fewest of `seen` that leave no degree for a factor, or with `roots` only degree 1.
pub(super) fn degree_patterns(
    seen: &[Pattern],
    roots: Option<&NoRationalRoot>,
) -> Option<DegreePatterns> {
    let left = |chosen: &[&Pattern]| -> Option<Vec<usize>> {
        let in_all = |size: &usize| chosen.iter().all(|pattern| pattern.possible.contains(size));
        Some(chosen.first()?.possible.iter().copied().filter(in_all).collect())
    };
    let settles = |chosen: &[&Pattern]| {
        left(chosen).is_some_and(|left| left.is_empty() || left == [1] && roots.is_some())
    };
    let mut chosen = Some(Vec::from_iter(seen)).filter(|all| settles(all))?;
    for index in (0..chosen.len()).rev() {
        let dropped = chosen.remove(index);
        if !settles(&chosen) {
            chosen.insert(index, dropped);
        }
    }
    let roots = roots.filter(|_| left(&chosen).is_some_and(|left| !left.is_empty())).cloned();
    Some(DegreePatterns { patterns: chosen.into_iter().cloned().collect(), roots })
}
