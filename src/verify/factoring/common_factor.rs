//! A gcd that a factoring step needs.

use crate::algebra::{Poly, Ring};
use crate::trace::factoring::CommonFactor;
use crate::verify::{Checked, ensure_all};

impl CommonFactor {
    pub(super) fn check(&self, ring: &Ring, f: &Poly, g: &Poly) -> Checked<&Poly> {
        let gcd = match &self.euclid {
            Some(euclid) => euclid.check(ring, f, g).map(|()| euclid.gcd.normalised())?,
            None => f.normalised_gcd(g),
        };
        ensure_all!("the gcd is wrong", self.gcd == gcd).map(|()| &self.gcd)
    }
}
