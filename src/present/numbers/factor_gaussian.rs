//! The prime factors of a Gaussian integer.

use super::quadratic::{quotient, worked_norm};
use crate::algebra::quadratic::{gaussian_primes_over, parts};
use crate::present::prelude::*;
use crate::problem::numbers::FactorGaussian as Given;
use crate::trace::Proof;
use crate::trace::numbers::FactorGaussian;

/// Which Gaussian primes divide the prime p.
fn primes_over(page: &Page, p: u64) -> View {
    let primes = gaussian_primes_over(p);
    let squares = || equation(p, sum(parts(&primes[0]).map(|part| power(part, 2))));
    match p % 4 {
        1 => view!(page, "splits", squares = squares(), primes),
        2 => view!(page, "two", squares = squares(), prime = primes[0]),
        _ => view!(page, "stays-prime", p),
    }
}

impl Present for FactorGaussian {
    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(page, "statement", f = page.given("f", &given.f))
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        view!(page, "hint")
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let norm = worked_norm(page, &given.f);
        if given.norm == 1 {
            return view!(page, "unit", norm);
        }
        let mut rest = &given.f;
        let dividends: Vec<_> = self
            .trials
            .iter()
            .map(|trial| {
                let next = trial.quotient.as_ref().unwrap_or(rest);
                std::mem::replace(&mut rest, next)
            })
            .collect();
        let abridged = page.excerpt(self.trials.len());
        let cells = |index: usize| {
            let trial = &self.trials[index];
            row![page; quotient(page, dividends[index], &trial.prime), view!(page, if trial.quotient.is_some() { "yes" } else { "no" })]
        };
        view!(
            page,
            "working",
            norm,
            factors = self.norm.aside(page),
            primes = sentences(self.norm.primes.iter().map(|part| primes_over(page, part.prime))),
            abridged,
            rows = table(abridged.map(cells)),
            unit = self.unit
        )
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let factors = self.answer(given).factors;
        let product = times((
            &self.unit,
            factors.iter().map(|part| power(&part.factor, part.power)).collect::<Vec<_>>(),
        ));
        match &factors[..] {
            [] => view!(page, "answer-unit", f = given.f),
            [only] if only.factor == given.f => view!(page, "answer-prime", f = given.f),
            _ => view!(page, "answer", product = equation(&given.f, product)),
        }
    }
}
