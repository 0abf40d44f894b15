//! Gao's decoder.

use super::arithmetic::half_euclid;
use crate::algebra::Scalar;
use crate::problem::codes::Code;
use crate::solve::rings::{division, lagrange};
use crate::trace::codes::Gao;

pub(super) fn gao(code: &Code, points: &[Scalar], values: &[Scalar], capacity: usize) -> Gao {
    let interpolation = lagrange(code.domain(), points, values);
    let (vanishing, through) = (interpolation.vanishing.clone(), interpolation.polynomial.clone());
    let euclid = half_euclid(code, vanishing, through, points.len() - capacity);
    let division = division(&code.ring(), &euclid.remainder, &euclid.multiplier);
    Gao { capacity, interpolation, euclid, division }
}
