//! The kind `cyclotomic-cosets`, which is one table of cosets.

use super::{cosets::named, group_order};
use crate::present::prelude::*;
use crate::problem::fields::CyclotomicCosets as Given;
use crate::trace::fields::CyclotomicCosets;

impl Present for CyclotomicCosets {
    fn setting(&self, _: &Given, _: &Page) -> Option<View> {
        None
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        match given {
            Given::OfField { field } => view!(page, "statement-field", field),
            Given::OfNumbers { q, n } => view!(page, "statement", q, n),
        }
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        let (q, n) = given.numbers();
        view!(page, "hint", q, n, several = n > 1)
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let (q, n) = given.numbers();
        let reason = match given {
            Given::OfField { field } => {
                Some(view!(page, "exponents", q, n, order = group_order(*field)))
            }
            Given::OfNumbers { .. } => {
                (n > 1).then(|| view!(page, "cycles", q, n, coprime = equation(gcd(q, n), 1)))
            }
        };
        view!(
            page,
            "working",
            reason,
            table = self.cosets.view(page),
            circle = super::pictures::circle(page, &self.cosets)
        )
    }

    fn conclusion(&self, _: &Given, page: &Page) -> View {
        let cosets: Vec<_> = self.cosets.cosets.iter().map(|members| named(members)).collect();
        view!(page, if cosets.len() == 1 { "answer-one" } else { "answer" }, cosets)
    }
}
