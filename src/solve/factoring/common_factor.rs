//! A gcd that a factoring step needs.

use crate::algebra::{Poly, Ring};
use crate::solve::rings::euclid;
use crate::trace::factoring::CommonFactor;

/// Whether a person could do the divisions that start from f.
fn is_small(f: &Poly) -> bool {
    f.len() <= 11 && f.bits() <= 256
}

pub(super) fn common_factor(ring: &Ring, f: &Poly, g: &Poly) -> CommonFactor {
    let euclid = is_small(f).then(|| Box::new(euclid(ring, f, g)));
    CommonFactor { gcd: f.normalised_gcd(g), euclid }
}
