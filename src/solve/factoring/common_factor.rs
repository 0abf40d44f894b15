//! A gcd that a factoring step needs.

use crate::algebra::{Poly, Ring};
use crate::solve::rings::euclid;
use crate::trace::factoring::CommonFactor;

pub(super) fn common_factor(ring: &Ring, f: &Poly, g: &Poly) -> CommonFactor {
    let euclid = CommonFactor::is_worked(f).then(|| Box::new(euclid(ring, f, g)));
    CommonFactor { gcd: f.normalised_gcd(g), euclid }
}
