//! Lagrange interpolation.

use crate::algebra::{Domain, Poly, Scalar};
use crate::problem::rings as given;
use crate::trace::rings::{Basis, Interpolate, Lagrange};
use crate::verify::{Check, Checked, Within, ensure, ensure_all, ensure_items};

impl Lagrange {
    /// The points are distinct elements of a field.
    pub(crate) fn check(&self, field: Domain, points: &[Scalar], values: &[Scalar]) -> Checked {
        self.check_bases(field, points, values).within("lagrange")
    }

    fn check_bases(&self, field: Domain, points: &[Scalar], values: &[Scalar]) -> Checked {
        let is_product = self.vanishing.is_monic()
            && self.vanishing.degree() == Some(points.len())
            && points.iter().all(|point| self.vanishing.at(point).is_zero());
        ensure(field.is_field() && is_product, "`vanishing` is not the product over the points")?;
        let needed = points.iter().zip(values).filter(|(_, value)| !value.is_zero());
        ensure_items(
            self.bases.iter().map(|basis| (&basis.point, &basis.value)),
            needed,
            "it needs a basis polynomial for each non-zero value",
        )?;
        // The derivative at a root is the product of the other factors there.
        let derivative = self.vanishing.derivative();
        for (index, Basis { point, value, numerator, denominator, weight }) in
            self.bases.iter().enumerate()
        {
            ensure_all!(
                "its numerator, denominator or weight is wrong",
                numerator
                    .as_ref()
                    .is_none_or(|numerator| numerator * Poly::linear(point) == self.vanishing),
                numerator.is_some() == self.bases[0].numerator.is_some(),
                *denominator == derivative.at(point),
                weight * denominator == *value
            )
            .within_nth("basis polynomial", index)?;
        }
        // Only one polynomial of so low a degree takes these values, so it is the weighted sum.
        let fits = self.polynomial.len() <= points.len()
            && points.iter().zip(values).all(|(point, value)| self.polynomial.at(point) == *value);
        ensure(fits, "the polynomial does not take the values")
    }
}

impl Check for Interpolate {
    fn proves(&self, given: &given::Interpolate) -> Checked {
        self.check(given.ring.domain, &given.at, &given.values)
    }
}
