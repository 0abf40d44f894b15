//! The limits on the size of a value that is being read.

use std::ops::Range;

use dashu_int::UBig;

use super::{Expr, Misread, Scope};
use crate::algebra::Poly;

impl Scope {
    pub(super) fn within_digits(&self, value: Poly, expr: &Expr) -> Result<Poly, Misread> {
        if !self.ring.domain.is_finite() {
            self.check_bits(
                value.coefficients().map(|c| c.bits()).max().unwrap_or(0).into(),
                expr,
            )?;
        }
        Ok(value)
    }

    /// A decimal digit is a little less than ten thirds of a bit.
    pub(super) fn check_bits(&self, bits: UBig, expr: &Expr) -> Result<(), Misread> {
        if bits > (self.digit_limit * 10 / 3).into() {
            return Err(self.too_many_digits(expr.span.clone()));
        }
        Ok(())
    }

    pub(super) fn too_many_digits(&self, span: Range<usize>) -> Misread {
        let cause = format!("this takes a number past the limit of {} digits", self.digit_limit);
        Misread::new(span, cause, "use smaller numbers")
    }

    pub(super) fn check_degree(&self, degree: UBig, span: Range<usize>) -> Result<(), Misread> {
        if self.ring.modulus.is_none() && degree > self.degree_limit.into() {
            let cause = format!("this takes the degree past the limit of {}", self.degree_limit);
            return Err(Misread::new(
                span,
                cause,
                "use a smaller exponent, or work in a quotient ring",
            ));
        }
        Ok(())
    }
}
