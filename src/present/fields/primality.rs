//! That a number is prime.

use crate::present::prelude::*;
use crate::trace::fields::Primality;

impl Primality {
    pub(crate) fn view(&self, page: &Page) -> View {
        let n = self.n;
        match &self.trials {
            None => view!(page, "large", n),
            Some(_) if n < 30 => view!(page, "small", n),
            Some(trials) => {
                let primes = across(page, true, trials.iter().map(|trial| Some(trial.prime)));
                let remainders = trials.iter().map(|trial| {
                    Some(congruence(trial.remainder, n, trial.prime).first_side_only())
                });
                view!(page, "trials", n, primes, remainders = across(page, false, remainders))
            }
        }
    }
}
