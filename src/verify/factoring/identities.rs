//! Quadratics, and the factors of x^n ± 1.

use super::{ProvedProduct, degree, field_size};
use crate::algebra::{Domain, Poly, Radical, Ring, Scalar};
use crate::trace::factoring::{Power, Quadratic};
use crate::verify::{Checked, Fault, ensure, ensure_all};

fn check_discriminant(quadratic: &Poly, discriminant: &Scalar) -> Checked {
    let domain = quadratic.domain();
    ensure_all!("it is not a quadratic", degree(quadratic) == 2)?;
    ensure(domain.characteristic() != Some(2), "there is no formula in characteristic 2")?;
    let [c, b, a] = [0, 1, 2].map(|degree| quadratic.coefficient(degree));
    ensure_all!("the discriminant is wrong", discriminant + domain.integer(4) * a * c == &b * &b)
}

/// Whether the discriminant of f is a square in the field.
pub(super) fn has_square_discriminant(
    ring: &Ring,
    f: &Poly,
    discriminant: &Scalar,
) -> Checked<bool> {
    check_discriminant(f, discriminant)?;
    match ring.domain {
        Domain::Rationals => Ok(discriminant.rational_root(2).is_some()),
        Domain::Reals => {
            Ok(discriminant.as_radical().and_then(Radical::sign).is_some_and(|sign| sign.is_ge()))
        }
        Domain::Words(_) => Ok(discriminant.pow(field_size(ring)? / 2) != -ring.domain.one()),
        Domain::Integers | Domain::Complex | Domain::BigModular(_) => {
            Err(Fault::new("the discriminant decides nothing in this ring"))
        }
    }
}

impl Quadratic {
    pub(super) fn check(&self, f: &Poly) -> Checked<ProvedProduct> {
        check_discriminant(&self.quadratic, &self.discriminant)?;
        ensure_all!("it is not a quadratic in that power", self.power == degree(f) / 2)?;
        let y = Poly::monomial(f.domain().one(), self.power);
        ensure_all!("it is not that quadratic", self.quadratic.composed_with(&y) == *f)?;
        let root = &self.square_root;
        ensure_all!("the square root is wrong", root * root == self.discriminant)?;
        let slope = self.quadratic.derivative();
        let [first, second] = &self.solutions;
        ensure_all!("a solution is wrong", slope.at(first) == *root, slope.at(second) == -root)?;
        Ok(ProvedProduct::unproved(
            [first, second].map(|value| Power::once(&y - Poly::from(value.clone()))),
        ))
    }
}
