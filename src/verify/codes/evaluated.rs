//! Gao's decoder, and that of Berlekamp and Welch.

use super::paired;
use crate::algebra::{Matrix, Poly, Scalar};
use crate::problem::codes::Decode;
use crate::trace::codes::{BerlekampWelch, Failure, Finding, Gao};
use crate::trace::rings::{Division, Lagrange};
use crate::verify::{Checked, Fault, Within, ensure};

/// Both decoders end in a division that gives the message, if one lies within capacity.
fn finding(given: &Decode, points: &[Scalar], division: &Division) -> Finding {
    if !division.remainder.is_zero() || division.quotient.len() > given.code.k {
        return Err(Failure::NoMessage);
    }
    let values = points.iter().map(|point| division.quotient.at(point));
    Ok(given.received() - Poly::new(given.code.domain(), values))
}

impl Gao {
    /// The capacity has been checked.
    pub(super) fn check(&self, given: &Decode, points: &[Scalar]) -> Checked<Finding> {
        let (ring, (at, values)) = (given.code.ring(), given.known_values(points));
        let (Lagrange { vanishing, polynomial: through, .. }, euclid) =
            (&self.interpolation, &self.euclid);
        self.interpolation.check(ring.domain, &at, &values).within("interpolation")?;
        euclid.check(&ring, vanishing, through, (at.len() + given.code.k).div_ceil(2))?;
        self.division
            .check(&ring, &euclid.remainder, &euclid.multiplier)
            .within("last division")?;
        Ok(finding(given, points, &self.division))
    }
}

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
        ensure(self.rank == pivots.len(), "the rank is not the number of pivots")?;
        let solvable = (!pivots.contains(&unknowns)).then_some(());
        let Some((division, ())) = paired(&self.division, solvable, "division")? else {
            return Ok(Err(Failure::Inconsistent));
        };
        let (product, locator) = (&division.dividend, &division.divisor);
        let unknown = |column: usize| match column.checked_sub(of_product) {
            Some(degree) => locator.coefficient(degree),
            None => product.coefficient(column),
        };
        ensure(
            product.len() <= of_product && locator.degree() == Some(errors) && locator.is_monic(),
            "Q or E has the wrong degree",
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
