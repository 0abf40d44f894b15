//! The primitive elements of a field.

use super::powers::check_primitive_powers;
use crate::algebra::{Field, Scalar, integers};
use crate::problem::fields as given;
use crate::trace::fields::{PrimitiveElements, Rejected};
use crate::verify::{Check, Checked, Within, ensure, ensure_all, ensure_items};

impl Rejected {
    fn check(&self, field: Field) -> Checked {
        self.chain.check(field, &self.element)?;
        ensure_all!(
            "the exponent is not q - 1 over a prime",
            integers::is_prime(self.prime),
            self.prime.checked_mul(self.exponent) == Some(field.group_order())
        )?;
        ensure(
            self.chain.power(self.exponent).is_some_and(Scalar::is_one),
            "that power is not shown to be 1",
        )
    }
}

impl Check for PrimitiveElements {
    fn proves(&self, &given::PrimitiveElements { field }: &Self::Given) -> Checked {
        let (n, base) = (field.group_order(), &self.found.element);
        let tried = self.rejected.iter().map(|rejected| &rejected.element).chain([base]);
        ensure_items(
            tried.cloned(),
            field.candidates().take(self.rejected.len() + 1),
            "the candidates are not tried in turn",
        )?;
        for (index, rejected) in self.rejected.iter().enumerate() {
            rejected.check(field).within_nth("candidate", index)?;
        }
        self.found.check(field, base)?;
        ensure_all!("the element found is not primitive", self.found.order == n)?;
        check_primitive_powers(self.table.as_ref(), field)?;
        for (index, power) in self.elements.iter().enumerate() {
            ensure_all!(
                "it is not a power whose exponent is prime to q - 1",
                (1..=n).contains(&power.exponent),
                integers::gcd(power.exponent, n) == 1,
                base.pow(power.exponent) == power.value
            )
            .within_nth("element", index)?;
        }
        let primes = self.found.primes.iter().map(|factor| factor.prime);
        let totient = primes.fold(n, |count, prime| count / prime * (prime - 1));
        ensure_all!(
            "there must be one element for each exponent prime to q - 1",
            self.elements.is_sorted_by(|a, b| a.exponent < b.exponent),
            self.elements.len() as u64 == totient
        )
    }
}
