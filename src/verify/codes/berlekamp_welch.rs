//! The Berlekamp–Welch decoder, for a word of values at points. The erased points are left out.

use super::gao::finding;
use super::paired;
use crate::algebra::{Matrix, Scalar};
use crate::problem::codes::Decode;
use crate::trace::codes::{BerlekampWelch, Failure, Finding};
use crate::verify::{Checked, Fault, Within, ensure, ensure_all};

impl BerlekampWelch {
    /// The capacity has been checked.
    pub(super) fn check(&self, given: &Decode, points: &[Scalar]) -> Checked<Finding> {
        let (code, errors, (at, values)) = (&given.code, self.capacity, given.known_values(points));
        let (of_product, unknowns) = (code.k + errors, code.k + 2 * errors);
        let equation = |(a, y): (&Scalar, &Scalar)| {
            let product = (0..of_product).map(|degree| a.pow(degree));
            let locator = (0..errors).map(|degree| -y * a.pow(degree));
            product.chain(locator).chain([y * a.pow(errors)]).collect()
        };
        let system = Matrix::from_rows(at.iter().zip(&values).map(equation).collect());
        self.reduction
            .check(&system.ok_or_else(|| Fault::new("the equations differ in length"))?)?;
        let pivots = self.reduction.reduced.pivots().unwrap_or_default();
        ensure_all!("the rank is not the number of pivots", self.rank == pivots.len())?;
        let solvable = (!pivots.contains(&unknowns)).then_some(());
        let Some((division, ())) = paired(&self.division, solvable, "division")? else {
            return Ok(Err(Failure::Inconsistent));
        };
        let (product, locator) = (&division.dividend, &division.divisor);
        let unknown = |column: usize| match column.checked_sub(of_product) {
            Some(degree) => locator.coefficient(degree),
            None => product.coefficient(column),
        };
        ensure_all!(
            "Q or E has the wrong degree",
            product.len() <= of_product,
            locator.degree() == Some(errors),
            locator.is_monic()
        )?;
        ensure(
            at.iter().zip(&values).all(|(a, y)| product.at(a) == y * locator.at(a))
                && (0..unknowns)
                    .all(|column| pivots.contains(&column) || unknown(column).is_zero()),
            "Q and E are not the solution whose free unknowns are 0",
        )?;
        division.check(&code.ring(), product, locator).within("last division")?;
        Ok(finding(given, points, division))
    }
}
