//! The square-free factorisation.

use super::ProvedProduct;
use crate::algebra::{Poly, Ring};
use crate::trace::factoring::{Power, SquareFree};
use crate::verify::{Checked, Fault, Within, ensure};

impl SquareFree {
    pub(super) fn check(&self, ring: &Ring, f: &Poly) -> Checked<ProvedProduct> {
        let layers = self.layers.iter().flat_map(|layer| [&layer.at_least, &layer.rest]);
        ensure(!layers.chain([f]).any(Poly::has_nested_roots), "it has nested square roots")?;
        ensure(self.derivative == f.derivative(), "the derivative is wrong")?;
        let gcd = self.common.check(ring, f, &self.derivative)?;
        let first = self.layers.first().ok_or_else(|| Fault::new("it has no layer"))?;
        ensure(!gcd.is_one() && first.rest == *gcd, "it does not start from a repeated factor")?;
        let (mut before, mut pieces) = (f, Vec::new());
        for (index, layer) in self.layers.iter().enumerate() {
            let next = self.layers.get(index + 1).map_or(ring.one(), |next| next.at_least.clone());
            let holds = !layer.at_least.is_constant()
                && &layer.at_least * &layer.rest == *before
                && layer.at_least.normalised_gcd(&layer.rest) == next
                && &layer.exactly * next == layer.at_least;
            ensure(holds, "it does not follow from the one before").within_nth("layer", index)?;
            pieces.push(Power { factor: layer.exactly.clone(), power: index + 1 });
            before = &layer.rest;
        }
        pieces.push(Power::once(before.clone()));
        Ok(ProvedProduct::unproved(pieces))
    }
}
