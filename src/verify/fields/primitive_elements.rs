//! The primitive elements of a field.

use crate::algebra::{Scalar, UnitGroup, integers};
use crate::trace::fields::{PrimitiveElements, Rejected};
use crate::verify::{Check, Checked, Within, ensure, ensure_all, ensure_items};

impl Rejected {
    fn check(&self, n: u64) -> Checked {
        self.chain.check(&self.element)?;
        ensure_all!(
            "the exponent is not q - 1 over a prime",
            integers::is_prime(self.prime),
            self.prime.checked_mul(self.exponent) == Some(n)
        )?;
        ensure(
            self.chain.power(self.exponent).is_some_and(Scalar::is_one),
            "that power is not shown to be 1",
        )
    }
}

impl Check for PrimitiveElements {
    fn proves(&self, given: &Self::Given) -> Checked {
        self.check(given.field.into(), given.first)
    }
}

impl PrimitiveElements {
    /// Afterwards `elements` are the generators of the group, or only the `first`.
    pub(crate) fn check(&self, group: UnitGroup, first: bool) -> Checked {
        let (n, base) = (group.order, &self.found.element);
        let tried = self.rejected.iter().map(|rejected| &rejected.element).chain([base]);
        ensure_items(
            tried.cloned(),
            group.candidates().take(self.rejected.len() + 1),
            "the candidates are not tried in turn",
        )?;
        for (index, rejected) in self.rejected.iter().enumerate() {
            rejected.check(n).within_nth("candidate", index)?;
        }
        self.found.check(base)?;
        ensure_all!("the element found is not primitive", self.found.order == n)?;
        self.table.iter().try_for_each(|table| table.check(base))?;
        for (index, power) in self.elements.iter().enumerate() {
            ensure_all!(
                "it is not a power whose exponent is prime to q - 1",
                (1..=if first { 1 } else { n }).contains(&power.exponent),
                integers::gcd(power.exponent, n) == 1,
                base.pow(power.exponent) == power.value
            )
            .within_nth("element", index)?;
        }
        ensure_all!(
            "there must be one element for each exponent prime to q - 1",
            self.elements.is_sorted_by(|a, b| a.exponent < b.exponent),
            self.elements.len() as u64 == if first { 1 } else { integers::totient(n) }
        )
    }
}
