//! The Berlekamp–Welch decoder.

use crate::algebra::{Matrix, Poly, Scalar};
use crate::problem::codes::Code;
use crate::solve::fields::row_reduction;
use crate::solve::rings::division;
use crate::trace::codes::BerlekampWelch;

pub(super) fn berlekamp_welch(
    code: &Code,
    points: &[Scalar],
    values: &[Scalar],
    capacity: usize,
) -> BerlekampWelch {
    let (of_product, unknowns) = (code.k + capacity, code.k + 2 * capacity);
    let entry = |row: usize, column: usize| match column.checked_sub(of_product) {
        None => points[row].pow(column),
        Some(degree) if degree < capacity => -(&values[row] * points[row].pow(degree)),
        Some(degree) => &values[row] * points[row].pow(degree),
    };
    let reduction = row_reduction(&Matrix::from_fn(points.len(), unknowns + 1, entry));
    let pivots = reduction.reduced.pivots().expect("the matrix is reduced");
    let division = (!pivots.contains(&unknowns)).then(|| {
        let mut solution = vec![code.domain().zero(); unknowns];
        for (row, &column) in reduction.reduced.rows().iter().zip(&pivots) {
            solution[column] = row[unknowns].clone();
        }
        let mut locator = solution.split_off(of_product);
        locator.push(code.domain().one());
        let [product, locator] = [solution, locator].map(|c| Poly::new(code.domain(), c));
        division(&code.ring(), &product, &locator)
    });
    BerlekampWelch { capacity, reduction, rank: pivots.len(), division }
}
