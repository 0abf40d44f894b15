//! The square-free factorisation.

use super::ProvedProduct;
use crate::algebra::{Poly, Ring};
use crate::trace::factoring::{Power, SquareFree};
use crate::verify::{Checked, Fault, Within, ensure, ensure_all};

impl SquareFree {
    pub(super) fn check(&self, ring: &Ring, f: &Poly) -> Checked<ProvedProduct> {
        let layers = self.layers.iter().flat_map(|layer| [&layer.at_least, &layer.rest]);
        ensure(!layers.chain([f]).any(Poly::has_nested_roots), "it has nested square roots")?;
        ensure_all!("the derivative is wrong", self.derivative == f.derivative())?;
        let gcd = self.common.check(ring, f, &self.derivative)?;
        let first = self.layers.first().ok_or_else(|| Fault::new("it has no layer"))?;
        ensure_all!("it does not start from a repeated factor", !gcd.is_one(), first.rest == *gcd)?;
        let (mut before, mut pieces) = (f, Vec::new());
        for (index, layer) in self.layers.iter().enumerate() {
            let next = self.layers.get(index + 1).map_or(ring.one(), |next| next.at_least.clone());
            ensure_all!(
                "it does not follow from the one before",
                !layer.at_least.is_constant(),
                &layer.at_least * &layer.rest == *before,
                layer.at_least.normalised_gcd(&layer.rest) == next,
                &layer.exactly * next == layer.at_least
            )
            .within_nth("layer", index)?;
            pieces.push(Power { factor: layer.exactly.clone(), power: index + 1 });
            before = &layer.rest;
        }
        pieces.push(Power::once(before.clone()));
        Ok(ProvedProduct::unproved(pieces))
    }
}
