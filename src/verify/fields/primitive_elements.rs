//! The primitive elements of a field.

use super::powers::check_primitive_powers;
use crate::algebra::{Field, Scalar, integers};
use crate::problem::fields as given;
use crate::trace::fields::{PrimitiveElements, Rejected};
use crate::verify::{Check, Checked, Within, ensure};

impl Rejected {
    fn check(&self, field: Field) -> Checked {
        self.chain.check(field, &self.element)?;
        ensure(
            integers::is_prime(self.prime)
                && self.prime.checked_mul(self.exponent) == Some(field.group_order()),
            "the exponent is not q - 1 over a prime",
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
        ensure(
            tried.cloned().eq(field.candidates().take(self.rejected.len() + 1)),
            "the candidates are not tried in turn",
        )?;
        for (index, rejected) in self.rejected.iter().enumerate() {
            rejected.check(field).within_nth("candidate", index)?;
        }
        self.found.check(field, base)?;
        ensure(self.found.order == n, "the element found is not primitive")?;
        check_primitive_powers(self.table.as_ref(), field)?;
        for (index, power) in self.elements.iter().enumerate() {
            let holds = (1..=n).contains(&power.exponent)
                && integers::gcd(power.exponent, n) == 1
                && base.pow(power.exponent) == power.value;
            ensure(holds, "it is not a power whose exponent is prime to q - 1")
                .within_nth("element", index)?;
        }
        let primes = self.found.primes.iter().map(|factor| factor.prime);
        let totient = primes.fold(n, |count, prime| count / prime * (prime - 1));
        ensure(
            self.elements.is_sorted_by(|a, b| a.exponent < b.exponent)
                && self.elements.len() as u64 == totient,
            "there must be one element for each exponent prime to q - 1",
        )
    }
}
