//! Reduction modulo one prime, and the degrees of the factors modulo several.

use super::{degree, integers_of, modulo_prime, moved};
use crate::algebra::{Poly, Ring, integers};
use crate::trace::Over;
use crate::trace::factoring::{
    DegreePatterns, Factorisation, ModP, Pattern, Power, Product, Skipped,
};
use crate::verify::{Checked, Within, ensure, ensure_all, ensure_items};

/// The ring modulo a prime that does not divide the leading coefficient, and f in it.
fn reduced(ring: &Ring, f: &Poly, prime: u64) -> Checked<(Ring, Poly)> {
    let field = integers_of(f).and(modulo_prime(ring, prime))?;
    let reduced = moved(f, field.domain)?;
    ensure_all!("the prime divides the leading coefficient", reduced.len() == f.len())?;
    Ok((field, reduced))
}

/// The irreducible factors of f modulo a prime that keeps its degree.
pub(super) fn factors_modulo<'a>(
    ring: &Ring,
    f: &Poly,
    prime: u64,
    factorisation: &'a Over<Factorisation>,
) -> Checked<&'a [Power]> {
    let (field, reduced) = reduced(ring, f, prime)?;
    let factorisation = factorisation.in_ring(&field)?;
    factorisation.check(&field, &reduced).map(|()| &factorisation.factors[..])
}

impl ModP {
    pub(super) fn check(&self, ring: &Ring, f: &Poly) -> Checked {
        let listed = self.skipped.iter().map(|row| row.prime).chain([self.prime]);
        ensure_items(
            listed,
            integers::primes().take(self.skipped.len() + 1),
            "a smaller prime is passed over",
        )?;
        for row in &self.skipped {
            row.check(ring, f).within(format_args!("modulo {}", row.prime))?;
        }
        let (field, reduced) = reduced(ring, f, self.prime)?;
        let proof = self.reduction.in_ring(&field)?;
        proof.check(&field, &reduced).within(format_args!("modulo {}", self.prime))?;
        ensure(proof.is_irreducible(), "the reduction is not irreducible")
    }
}

impl Skipped {
    fn check(&self, ring: &Ring, f: &Poly) -> Checked {
        let field = modulo_prime(ring, self.prime)?.domain;
        let reduced = moved(f, field)?;
        let Some(Product { factor, cofactor }) = &self.product else {
            return ensure(
                reduced.len() < f.len(),
                "the prime does not divide the leading coefficient",
            );
        };
        let (g, h) = (moved(factor, field)?, moved(cofactor, field)?);
        let least = moved(&g, ring.domain)? == *factor && moved(&h, ring.domain)? == *cofactor;
        let proper = reduced.len() == f.len() && !g.is_constant() && !h.is_constant();
        ensure_all!("it is not a proper factorisation", least, proper, g * h == reduced)
    }
}

impl DegreePatterns {
    pub(super) fn check(&self, ring: &Ring, f: &Poly) -> Checked {
        let mut left: Vec<usize> = (1..=degree(f) / 2).collect();
        ensure(!self.patterns.is_empty(), "there is no pattern")?;
        for pattern in &self.patterns {
            pattern.check(ring, f).within(format_args!("modulo {}", pattern.prime))?;
            left.retain(|size| pattern.possible.contains(size));
        }
        match &self.roots {
            Some(roots) => {
                ensure_all!("degree 1 is not the only one left", left == [1]).and(roots.check(f))
            }
            None => ensure(left.is_empty(), "the patterns leave room for a factor"),
        }
    }
}

impl Pattern {
    fn check(&self, ring: &Ring, f: &Poly) -> Checked {
        let factors = factors_modulo(ring, f, self.prime, &self.factorisation)?;
        let degrees =
            factors.iter().flat_map(|part| std::iter::repeat_n(degree(&part.factor), part.power));
        ensure_items(degrees, self.degrees.iter().copied(), "the degrees are wrong")?;
        let mut is_sum = vec![false; degree(f) + 1];
        is_sum[0] = true;
        for &size in &self.degrees {
            (size..is_sum.len()).rev().for_each(|sum| is_sum[sum] |= is_sum[sum - size]);
        }
        let sums = (1..=degree(f) / 2).filter(|&sum| is_sum[sum]);
        ensure_items(sums, self.possible.iter().copied(), "the possible degrees are wrong")
    }
}
