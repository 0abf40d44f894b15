//! Checks each bound by multiplying back.

use dashu_int::UBig;

use crate::algebra::spheres::sphere_sizes;
use crate::problem::linear::{self as given, Count};
use crate::trace::linear::CodeBounds;
use crate::verify::{Check, Checked, ensure, ensure_all};

impl Check for CodeBounds {
    fn proves(&self, &given::CodeBounds { q, n, d }: &Self::Given) -> Checked {
        let term = |(i, binomial): (usize, UBig)| binomial * UBig::from(q - 1).pow(i);
        let ball =
            |radius: usize| Count(sphere_sizes(2, n).take(radius + 1).enumerate().map(term).sum());
        ensure_all!(
            "the size of a ball is wrong",
            self.packed == ball((d - 1) / 2),
            self.covered == ball(d - 1)
        )?;
        let all = UBig::from(q).pow(n);
        let (packing, covering) =
            (&self.hamming.0 * &self.packed.0, &self.gilbert.0 * &self.covered.0);
        ensure(packing <= all && all < packing + &self.packed.0, "the Hamming bound is wrong")?;
        ensure(all <= covering && covering < &all + &self.covered.0, "the Gilbert bound is wrong")?;
        ensure(&self.singleton.0 * UBig::from(q).pow(d - 1) == all, "the Singleton bound is wrong")
    }
}
