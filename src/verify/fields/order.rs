//! The order of an element.

use super::powers::is_power;
use crate::algebra::{Field, Scalar, integers};
use crate::problem::fields as given;
use crate::trace::fields::{ElementOrder, Order, PrimePower};
use crate::verify::{Check, Checked, Fault, Within, ensure, ensure_all};

/// Multiplies a factorisation back.
pub(crate) fn check_factorisation(primes: &[PrimePower], n: u128) -> Checked {
    let product = primes.iter().try_fold(1u128, |product, factor| {
        product.checked_mul(u128::from(factor.prime).checked_pow(factor.power)?)
    });
    ensure_all!("the prime powers do not multiply back", product == Some(n))?;
    ensure(primes.is_sorted_by(|a, b| a.prime < b.prime), "the primes are out of order")?;
    ensure(
        primes.iter().all(|factor| factor.power > 0 && integers::is_prime(factor.prime)),
        "a factor is not a prime divisor",
    )
}

impl ElementOrder {
    /// Afterwards `order` is the order of the element.
    pub(crate) fn check(&self, field: Field, element: &Scalar) -> Checked {
        self.check_trials(field, element).within("order")
    }

    fn check_trials(&self, field: Field, element: &Scalar) -> Checked {
        ensure_all!("it is about the wrong element", self.element == *element)?;
        ensure(!element.is_zero(), "zero has no order")?;
        ensure_all!("`group_order` is not q - 1", self.group_order == field.group_order())?;
        check_factorisation(&self.primes, self.group_order.into())?;
        self.chain.check(field, element)?;
        // The order divides `multiple` throughout.
        let (mut multiple, mut trials) = (self.group_order, self.trials.iter());
        for &PrimePower { prime, .. } in &self.primes {
            while multiple.is_multiple_of(prime) {
                let trial = trials.next();
                let trial = trial.ok_or_else(|| Fault::new(format!("{prime} is not tried")))?;
                ensure_all!(
                    "it is not the power that must be tried",
                    trial.prime == prime,
                    trial.exponent == multiple / prime,
                    self.chain.power(trial.exponent) == Some(&trial.value)
                )
                .within(format_args!("the prime {prime}"))?;
                if !trial.value.is_one() {
                    break;
                }
                multiple = trial.exponent;
            }
        }
        ensure(trials.next().is_none(), "there is a trial too many")?;
        ensure_all!("`order` is not what the trials leave", self.order == multiple)
    }
}

impl Check for Order {
    fn proves(&self, given: &given::Order) -> Checked {
        let (field, element) = (given.field, &given.element.value);
        let Some(power) = &self.power else {
            self.found.check(field, element)?;
            return ensure_all!("`order` is not the order found", self.order == self.found.order);
        };
        self.found.check(field, &field.alpha())?;
        let exponent = &power.exponent.0;
        ensure(
            is_power(element, &field.alpha(), exponent),
            "the element is not that power of alpha",
        )?;
        ensure_all!(
            "`gcd` is not that of the exponent and the order of alpha",
            integers::big_gcd(exponent, &self.found.order.into()) == power.gcd.into()
        )?;
        ensure_all!(
            "`order` times the gcd is not the order of alpha",
            self.order.checked_mul(power.gcd) == Some(self.found.order)
        )
    }
}
