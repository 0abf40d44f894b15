//! Quadratics, and the factors of x^n ± 1.

use super::{ProvedProduct, degree, field_size};
use crate::algebra::{Domain, Poly, Radical, Ring, Scalar};
use crate::trace::factoring::{Power, Quadratic};
use crate::verify::{Checked, Fault, ensure};

fn check_discriminant(quadratic: &Poly, discriminant: &Scalar) -> Checked {
    let domain = quadratic.domain();
    ensure(degree(quadratic) == 2, "it is not a quadratic")?;
    ensure(domain.characteristic() != Some(2), "there is no formula in characteristic 2")?;
    let [c, b, a] = [0, 1, 2].map(|degree| quadratic.coefficient(degree));
    ensure(discriminant + domain.integer(4) * a * c == &b * &b, "the discriminant is wrong")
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
        ensure(self.power == degree(f) / 2, "it is not a quadratic in that power")?;
        let y = Poly::monomial(f.domain().one(), self.power);
        ensure(self.quadratic.composed_with(&y) == *f, "it is not that quadratic")?;
        let root = &self.square_root;
        ensure(root * root == self.discriminant, "the square root is wrong")?;
        let slope = self.quadratic.derivative();
        let [first, second] = &self.solutions;
        ensure(slope.at(first) == *root && slope.at(second) == -root, "a solution is wrong")?;
        Ok(ProvedProduct::unproved(
            [first, second].map(|value| Power::once(&y - Poly::from(value.clone()))),
        ))
    }
}
