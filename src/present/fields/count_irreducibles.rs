//! The number of monic irreducibles of a degree.

use crate::algebra::counting::mobius_divisors;
use crate::present::prelude::*;
use crate::problem::fields::CountIrreducibles as Given;
use crate::trace::Proof;
use crate::trace::fields::CountIrreducibles;

impl Present for CountIrreducibles {
    fn setting(&self, _: &Given, _: &Page) -> Option<View> {
        None
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(page, "statement", degree = given.degree, primitive = self.totient.is_some())
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        view!(
            page,
            "hint",
            size = power(given.q(), given.degree),
            degree = given.degree,
            primitive = self.totient.is_some()
        )
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        page.exercise.has_table.set(true);
        let (q, n, divisors) = (given.q(), given.degree, mobius_divisors(given.degree));
        let total = |form: &dyn Fn(usize) -> Formula| {
            let term = |&(d, is_negative): &(usize, bool)| {
                if is_negative { negative(form(n / d)) } else { form(n / d) }
            };
            sum(divisors.iter().map(term).collect::<Vec<_>>())
        };
        let count = match n {
            1 => view!(page, "linear", q),
            _ => view!(
                page,
                "formula",
                q,
                n,
                divisors = across(page, true, divisors.iter().map(|(d, _)| Some(*d))),
                signs = across(
                    page,
                    false,
                    divisors.iter().map(|(_, is_negative)| Some(if *is_negative { -1 } else { 1 }))
                ),
                sides = chain((
                    fraction(total(&|k| power(&q, k)), n),
                    fraction(&self.count.0 * n, n),
                    &self.count.0
                ))
                .display()
            ),
        };
        let primitive = self.totient.as_ref().map(|totient| {
            let sides = chain((
                over(totient.name(), n),
                over(totient.totient, n),
                self.answer(given).primitive,
            ));
            view!(
                page,
                "primitive",
                size = power(&q, n),
                n,
                group = equation(minus(power(&q, n), 1), totient.factors.n),
                totient = totient.view(page),
                sides
            )
        });
        view!(page, "working", count, primitive)
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        view!(page, "answer", count = self.count.0, primitive = self.answer(given).primitive)
    }
}
