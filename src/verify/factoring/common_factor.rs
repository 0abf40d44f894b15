//! A gcd that a factoring step needs.

use crate::algebra::{Poly, Ring};
use crate::trace::factoring::CommonFactor;
use crate::verify::{Checked, ensure};

impl CommonFactor {
    pub(super) fn check(&self, ring: &Ring, f: &Poly, g: &Poly) -> Checked<&Poly> {
        let kept = self.euclid.is_some();
        ensure(kept == Self::is_worked(f), "the divisions are kept exactly for a small gcd")?;
        let gcd = match &self.euclid {
            Some(euclid) => euclid.check(ring, f, g).map(|()| euclid.gcd.normalised())?,
            None => f.normalised_gcd(g),
        };
        ensure(self.gcd == gcd, "the gcd is wrong").map(|()| &self.gcd)
    }
}
