//! Lagrange interpolation.

use crate::algebra::{Domain, Poly, Scalar};
use crate::problem::{Refusal, rings as given};
use crate::solve::Solve;
use crate::trace::rings::{Basis, Interpolate, Lagrange};

const MOST_NUMERATORS: usize = 16;

/// The points are distinct elements of a field.
pub(crate) fn lagrange(field: Domain, points: &[Scalar], values: &[Scalar]) -> Lagrange {
    let vanishing =
        points.iter().fold(Poly::one(field), |product, point| product * Poly::linear(point));
    let (mut polynomial, mut bases) = (Poly::zero(field), Vec::new());
    for (point, value) in points.iter().zip(values).filter(|(_, value)| !value.is_zero()) {
        let numerator = without_root(&vanishing, point);
        let denominator = numerator.at(point);
        let weight = value.divided_by(&denominator).expect("the points are distinct");
        polynomial = polynomial.plus_multiple(&weight, &numerator);
        let numerator = (points.len() <= MOST_NUMERATORS).then_some(numerator);
        bases.push(Basis {
            point: point.clone(),
            value: value.clone(),
            numerator,
            denominator,
            weight,
        });
    }
    Lagrange { vanishing, bases, polynomial }
}

/// The quotient by x - root, by Horner's rule.
fn without_root(poly: &Poly, root: &Scalar) -> Poly {
    let sums = poly.coefficients().skip(1).rev().scan(root.domain().zero(), |sum, coefficient| {
        *sum = &*sum * root + coefficient;
        Some(sum.clone())
    });
    Poly::new(root.domain(), sums.collect::<Vec<_>>().into_iter().rev())
}

impl Solve for Interpolate {
    fn solve(given: &given::Interpolate) -> Result<Self, Refusal> {
        Ok(lagrange(given.ring.domain, &given.at, &given.values))
    }
}
