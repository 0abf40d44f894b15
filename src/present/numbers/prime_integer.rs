//! Whether an integer is prime.

use crate::present::prelude::*;
use crate::problem::numbers::PrimeInteger as Given;
use crate::trace::numbers::PrimeInteger;

impl Present for PrimeInteger {
    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(page, "statement", f = page.given("f", &given.f))
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        self.factors
            .as_ref()
            .map_or_else(|| view!(page, "hint-definition"), |factors| factors.hint(page))
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        match &self.factors {
            Some(factors) => view!(
                page,
                "working",
                is_negative = !given.ring.unit_part(&given.f).is_one(),
                work = factors.view(page)
            ),
            None => view!(page, "zero-or-unit"),
        }
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        match &self.factors {
            Some(factors) if factors.splits.is_empty() => view!(page, "yes", f = given.f),
            factors => view!(
                page,
                "no",
                f = given.f,
                product = factors.as_ref().map(|factors| factors.equation())
            ),
        }
    }
}
