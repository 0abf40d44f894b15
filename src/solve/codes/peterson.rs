//! The rank method of Peterson, Gorenstein and Zierler.

use crate::algebra::{Matrix, Poly, Scalar};
use crate::solve::fields::row_reduction;
use crate::trace::codes::Location;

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
