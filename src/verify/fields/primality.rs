//! That a number is prime.

use dashu_int::IBig;

use crate::algebra::integers;
use crate::trace::fields::Primality;
use crate::verify::{Checked, ensure, ensure_all, ensure_items};

impl Primality {
    pub(crate) fn check(&self, n: &IBig) -> Checked {
        ensure_all!("the wrong number is shown to be prime", IBig::from(self.n) == *n)?;
        ensure(integers::is_prime(self.n), "the number is not prime")?;
        self.trials.as_ref().map_or(Ok(()), |trials| {
            let primes = integers::primes().take_while(|&prime| prime <= self.n.isqrt());
            let divisions = trials.iter().map(|trial| (trial.prime, trial.remainder));
            ensure_items(
                divisions,
                primes.map(|prime| (prime, self.n % prime)),
                "there must be a remainder for each prime up to the square root",
            )
        })
    }
}
