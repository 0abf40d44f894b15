//! `factor` in Z.

use crate::present::prelude::*;
use crate::problem::numbers::{FactorInteger as Given, FactorMethod};
use crate::trace::numbers::FactorInteger;

impl Present for FactorInteger {
    fn statement(&self, given: &Given, page: &Page) -> View {
        let method = given.method.map(|method| match method {
            FactorMethod::TrialDivision => view!(page, "use-trial-division"),
            FactorMethod::Fermat => view!(page, "use-fermat"),
            FactorMethod::Pollard => view!(page, "use-pollard"),
        });
        view!(page, "statement", f = page.given("f", &given.f), method)
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        self.0.hint(page)
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let is_negative = !given.ring.unit_part(&given.f).is_one();
        match given.size {
            1 => view!(page, "unit", f = given.f),
            size => {
                view!(page, "working", size = is_negative.then_some(size), work = self.0.view(page))
            }
        }
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let primes = dotted(
            self.0.primes.iter().map(|part| power(part.prime, part.power)).collect::<Vec<_>>(),
        );
        match (given.size, given.ring.unit_part(&given.f).is_one()) {
            (1, _) => view!(page, "unit", f = given.f),
            (_, true) if self.0.splits.is_empty() => view!(page, "prime", f = given.f),
            (_, true) => view!(page, "answer", product = equation(&given.f, primes)),
            (size, false) if self.0.splits.is_empty() => {
                view!(page, "answer", product = equation(&given.f, times_in_full((-1, size))))
            }
            (_, false) => view!(page, "answer", product = equation(&given.f, negative(primes))),
        }
    }
}
