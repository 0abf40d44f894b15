//! Eisenstein's criterion.

use dashu_int::IBig;

use super::{degree, integers_of};
use crate::algebra::divisors::{divides, prime_factors};
use crate::algebra::{Poly, integers};
use crate::trace::factoring::{Eisenstein, Shift};
use crate::verify::{Checked, Fault, Within, ensure, ensure_all};

impl Eisenstein {
    pub(super) fn check(&self, f: &Poly) -> Checked {
        meets_criterion(f, self.prime)
            .and(ensure_all!("the square is wrong", self.square.0 == IBig::from(self.prime).pow(2)))
            .within("Eisenstein's criterion")
    }
}

impl Shift {
    pub(super) fn check(&self, f: &Poly) -> Checked {
        let lower = &integers_of(f)?[..degree(f)];
        let common = lower.iter().fold(IBig::ZERO, |gcd, c| integers::big_gcd(&gcd, c).into());
        let direct = prime_factors(&common).0.iter().any(|(p, _)| meets_criterion(f, *p).is_ok());
        ensure(!direct, "the criterion applies with no shift")?;
        ensure(self.by.to_integer().is_some(), "the shift is not by an integer")?;
        ensure_all!(
            "the shift is wrong",
            self.shifted.composed_with(&Poly::linear(&self.by)) == *f
        )?;
        self.criterion.check(&self.shifted)
    }
}

fn meets_criterion(f: &Poly, prime: u64) -> Checked {
    let (coefficients, p) = (integers_of(f)?, IBig::from(prime));
    let [constant, middle @ .., leading] = &coefficients[..] else {
        return Err(Fault::new("the polynomial is constant"));
    };
    ensure(integers::is_prime(prime), "the number is not prime")?;
    ensure(!divides(&p, leading), "the prime divides the leading coefficient")?;
    let divides_all = divides(&p, constant) && middle.iter().all(|c| divides(&p, c));
    ensure(divides_all, "the prime does not divide every other coefficient")?;
    ensure(!divides(&(&p * &p), constant), "the square of the prime divides the constant term")
}
