//! Factoring over GF(q) by gcds with x^(q^k) - x, after Cantor and Zassenhaus.

use super::rabin::check_powers;
use super::{ProvedProduct, degree};
use crate::algebra::{Frobenius, Poly, Ring};
use crate::trace::factoring::{DistinctDegree, RootGcd, Separation};
use crate::verify::{Checked, Fault, Within, ensure, ensure_all};

impl RootGcd {
    /// Returns every monic linear factor of f.
    pub(super) fn check(&self, ring: &Ring, f: &Poly) -> Checked<Vec<Poly>> {
        check_powers(ring, f, [&self.power])?;
        let gcd = self.common.check(ring, f, &(&self.power - Poly::x(ring.domain)))?;
        let start = (!gcd.is_one()).then(|| (gcd.clone(), 1));
        let pieces = separated(ring, start.into_iter().collect(), &self.separations)?;
        ensure(pieces.iter().all(|(g, _)| degree(g) == 1), "the gcd is not split completely")?;
        Ok(pieces.into_iter().map(|(linear, _)| linear).collect())
    }
}

impl DistinctDegree {
    /// It may stop after a gcd that is not 1. What is left is then not proved irreducible.
    pub(super) fn check(&self, ring: &Ring, f: &Poly) -> Checked<ProvedProduct> {
        check_powers(ring, f, self.rounds.iter().map(|round| &round.power))?;
        ensure_all!("the derivative is wrong", self.derivative == f.derivative())?;
        ensure(f.gcd(&self.derivative).is_one(), "the polynomial is not square-free")?;
        let (mut rest, mut products) = (f, Vec::new());
        for (k, round) in (1..).zip(&self.rounds) {
            ensure(2 * k <= degree(rest), "there are too many rounds")?;
            let gcd = round.common.check(ring, rest, &(&round.power - Poly::x(ring.domain)));
            let gcd = gcd.within_nth("round", k - 1)?;
            let holds = match &round.rest {
                Some(left) => !gcd.is_one() && gcd * left == *rest,
                None => gcd.is_one(),
            };
            ensure(holds, "`rest` is not what the gcd leaves").within_nth("round", k - 1)?;
            if let Some(left) = &round.rest {
                products.push((gcd.clone(), k));
                rest = left;
            }
        }
        let complete = 2 * (self.rounds.len() + 1) > degree(rest);
        let just_found = self.rounds.last().is_some_and(|round| round.rest.is_some());
        ensure(complete || just_found, "a round is missing")?;
        let mut pieces = ProvedProduct::default();
        for (piece, size) in separated(ring, products, &self.separations)? {
            pieces.push(&piece, degree(&piece) == size);
        }
        pieces.push(rest, complete);
        Ok(pieces)
    }
}

/// Follows the separations of products, each given with the degree of its irreducible factors.
fn separated(
    ring: &Ring,
    mut pieces: Vec<(Poly, usize)>,
    separations: &[Separation],
) -> Checked<Vec<(Poly, usize)>> {
    for (index, step) in separations.iter().enumerate() {
        let place = pieces.iter().position(|(g, size)| *g == step.whole && *size == step.degree);
        let place = place.ok_or_else(|| Fault::new("it does not start from an earlier result"));
        let place = place.and_then(|place| step.check(ring).map(|()| place));
        let place = place.within_nth("separation", index)?;
        let halves = [&step.common.gcd, &step.cofactor].map(|half| (half.clone(), step.degree));
        pieces.splice(place..=place, halves);
    }
    Ok(pieces)
}

impl Separation {
    fn check(&self, ring: &Ring) -> Checked {
        let idle = ring.domain.characteristic() == Some(2) && !self.trial.coefficient(0).is_zero();
        ensure(
            self.trial.len() < self.whole.len() && !idle,
            "the trial polynomial is not reduced",
        )?;
        let separator = Frobenius::modulo(&self.whole).separator(&self.trial, self.degree);
        ensure_all!("the separator is wrong", self.separator == separator)?;
        let gcd = self.common.check(ring, &self.whole, &separator)?;
        ensure_all!(
            "gcd * cofactor is not a proper factorisation",
            gcd * &self.cofactor == self.whole,
            !gcd.is_constant(),
            !self.cofactor.is_constant()
        )
    }
}
