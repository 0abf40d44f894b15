//! Euler's function.

use crate::trace::fields::PrimePower;
use crate::trace::numbers::Totient;
use crate::verify::{Check, Checked, Within, ensure_all};

impl Totient {
    pub(crate) fn check(&self, n: u64) -> Checked {
        self.factors.check(n).within("prime factors")?;
        let share = |&PrimePower { prime, power }: &PrimePower| prime.pow(power - 1) * (prime - 1);
        ensure_all!(
            "the totient is wrong",
            self.totient == self.factors.primes.iter().map(share).product::<u64>()
        )
    }
}

impl Check for Totient {
    fn proves(&self, given: &Self::Given) -> Checked {
        self.check(given.n)
    }
}
