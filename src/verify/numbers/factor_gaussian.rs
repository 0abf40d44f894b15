//! The prime factors of a Gaussian integer.

use crate::algebra::{divisors, quadratic};
use crate::trace::numbers::FactorGaussian;
use crate::verify::{Check, Checked, Fault, Within, ensure, ensure_all};

impl Check for FactorGaussian {
    fn proves(&self, given: &Self::Given) -> Checked {
        self.norm.check(given.norm).within("norm")?;
        let (ring, mut rest, mut trials) = (&given.ring, &given.f, self.trials.iter());
        let over =
            |p: u64| quadratic::gaussian_primes_over(p).into_iter().map(move |prime| (p, prime));
        for (p, prime) in self.norm.primes.iter().flat_map(|part| over(part.prime)) {
            ensure(
                ring.is_gaussian_prime(&prime) && ring.normalise(&prime) == prime,
                "a divisor is not a Gaussian prime",
            )?;
            while divisors::divides(&p.into(), &ring.norm(rest)) {
                let trial = trials.next().ok_or_else(|| Fault::new("a prime is not tried"))?;
                ensure_all!("the primes are not tried in turn", trial.prime == prime)?;
                let Some(quotient) = &trial.quotient else {
                    ensure(
                        ring.quadratic_quotient(rest, &prime).is_none(),
                        "a division is exact after all",
                    )?;
                    break;
                };
                ensure_all!(
                    "a quotient is wrong",
                    ring.holds(quotient),
                    ring.multiply(quotient, &prime) == *rest
                )?;
                rest = quotient;
            }
        }
        ensure(trials.next().is_none(), "there is a trial too many")?;
        ensure_all!("what is left is not that unit", self.unit == *rest, ring.norm(rest).is_one())
    }
}
