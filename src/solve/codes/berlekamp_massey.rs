//! The Berlekamp–Massey algorithm: the shortest recurrence that the syndromes satisfy.

use crate::algebra::{Poly, Scalar};
use crate::trace::codes::{Iteration, Location};

pub(super) fn berlekamp_massey(syndromes: &[Scalar]) -> Location {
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
    let fits = 2 * length <= syndromes.len() && locator.degree() == Some(length);
    Location::BerlekampMassey { iterations, locator: fits.then_some(locator) }
}
