//! Three ways from the syndromes to the error locator.

use super::arithmetic::half_euclid;
use crate::algebra::{Matrix, Poly, Scalar};
use crate::problem::codes::Code;
use crate::solve::fields::row_reduction;
use crate::trace::codes::{Iteration, Location};

/// With v errors the first v columns are independent, and the locator's coefficients say how the
/// next depends on them. So one reduction gives both the rank and the locator.
pub(super) fn peterson(syndromes: &[Scalar]) -> Location {
    let (size, domain) = (syndromes.len() / 2, syndromes[0].domain());
    let reduction =
        row_reduction(&Matrix::from_fn(size, size + 1, |i, j| syndromes[i + j].clone()));
    let pivots = reduction.reduced.pivots().expect("the matrix is reduced");
    let rank = pivots.iter().filter(|&&column| column < size).count();
    let locator = (rank > 0 && pivots.into_iter().eq(0..rank)).then(|| {
        let lower = reduction.reduced.rows()[..rank].iter().map(|row| -&row[rank]);
        Poly::new(domain, lower.chain([domain.one()]))
    });
    Location::Peterson { reduction, rank, locator }
}

/// The Berlekamp–Massey algorithm: the shortest recurrence that the syndromes satisfy.
pub(super) fn berlekamp_massey(syndromes: &[Scalar]) -> Location {
    let iterations = shortest_recurrences(syndromes);
    let fits = |last: &&Iteration| {
        2 * last.length <= syndromes.len() && last.locator.degree() == Some(last.length)
    };
    let locator = iterations.last().filter(fits).map(|last| last.locator.clone());
    Location::BerlekampMassey { iterations, locator }
}

/// The state of that algorithm after each term of a sequence.
pub(crate) fn shortest_recurrences(syndromes: &[Scalar]) -> Vec<Iteration> {
    let domain = syndromes[0].domain();
    let (mut locator, mut correction, mut length) = (Poly::one(domain), Poly::one(domain), 0);
    let mut iterations = Vec::new();
    for seen in 0..syndromes.len() {
        let terms = locator.coefficients().zip(syndromes[..=seen].iter().rev());
        let discrepancy = terms.fold(domain.zero(), |sum, (c, syndrome)| sum + c * syndrome);
        correction = correction.shifted(1);
        let mended = locator.plus_multiple(&-&discrepancy, &correction);
        if let Some(inverse) = discrepancy.inverse().filter(|_| 2 * length <= seen) {
            (correction, length) = (locator.scaled(&inverse), seen + 1 - length);
        }
        locator = mended;
        let (locator, correction) = (locator.clone(), correction.clone());
        iterations.push(Iteration { discrepancy, locator, length, correction });
    }
    iterations
}

/// Sugiyama's solution of the key equation by Euclid's algorithm.
pub(super) fn key_equation(code: &Code, syndromes: &[Scalar]) -> Location {
    let (domain, capacity) = (code.domain(), syndromes.len() / 2);
    let modulus = Poly::monomial(domain.one(), syndromes.len());
    let euclid = half_euclid(code, modulus, Poly::new(domain, syndromes.iter().cloned()), capacity);
    let (multiplier, remainder) = (&euclid.multiplier, &euclid.remainder);
    let fits = multiplier.len() <= capacity + 1 && remainder.len() < multiplier.len();
    let scale = multiplier.coefficient(0).inverse().filter(|_| fits);
    Location::KeyEquation { locator: scale.map(|scale| multiplier.scaled(&scale)), euclid }
}
