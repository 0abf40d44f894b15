//! The order of an element.

use super::powers::is_power;
use crate::algebra::{Poly, Scalar, UnitGroup, integers};
use crate::problem::fields as given;
use crate::trace::fields::{ElementOrder, Order, PrimePower, Trial};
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

/// Checks the trials that bring a multiple of an order down to the order, which it returns.
pub(super) fn check_descent(
    primes: &[PrimePower],
    mut multiple: u64,
    trials: &[Trial],
    raise: impl Fn(u64) -> Option<Poly>,
) -> Checked<u64> {
    check_factorisation(primes, multiple.into())?;
    let mut trials = trials.iter();
    for &PrimePower { prime, .. } in primes {
        while multiple.is_multiple_of(prime) {
            let trial = trials.next().ok_or_else(|| Fault::new(format!("{prime} is not tried")))?;
            ensure_all!(
                "it is not the power that must be tried",
                trial.prime == prime,
                trial.exponent == multiple / prime,
                raise(trial.exponent).as_ref() == Some(&trial.value)
            )
            .within(format_args!("the prime {prime}"))?;
            if !trial.value.is_one() {
                break;
            }
            multiple = trial.exponent;
        }
    }
    ensure(trials.next().is_none(), "there is a trial too many").map(|()| multiple)
}

impl ElementOrder {
    /// Afterwards `order` is the order of the element.
    pub(crate) fn check(&self, element: &Scalar) -> Checked {
        self.check_trials(element).within("order")
    }

    fn check_trials(&self, element: &Scalar) -> Checked {
        ensure_all!("it is about the wrong element", self.element == *element)?;
        ensure(element.inverse().is_some(), "only a unit has an order")?;
        ensure_all!(
            "`group_order` is not the number of units",
            self.group_order == UnitGroup::of(element.domain()).order
        )?;
        self.chain.check(element)?;
        let raise = |exponent| self.chain.power(exponent).cloned().map(Poly::from);
        let order = check_descent(&self.primes, self.group_order, &self.trials, raise)?;
        ensure_all!("`order` is not what the trials leave", self.order == order)
    }
}

impl Check for Order {
    fn proves(&self, given: &given::Order) -> Checked {
        let (field, element) = (given.field, &given.element.value);
        let Some(power) = &self.power else {
            self.found.check(element)?;
            return ensure_all!("`order` is not the order found", self.order == self.found.order);
        };
        self.found.check(&field.alpha())?;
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
