//! Gao's decoder, for a word of values at points.

use super::Decoding;
use super::code::{named, short};
use crate::present::prelude::*;
use crate::trace::codes::Gao;
use crate::trace::rings::Division;

impl Gao {
    pub(super) fn view(&self, page: &Decoding) -> View {
        let (euclid, k, n) = (&self.euclid, page.code.k, self.euclid.first.len() - 1);
        let erasures = (n < page.code.n).then(|| {
            view!(
                page,
                "erasures",
                n = definition(symbol("n"), n),
                room = page.room(page.code.checks() + 1)
            )
        });
        let interpolation = match n <= 40 || page.full() {
            true => self.interpolation.view(
                page,
                &symbol("g_1(x)"),
                &page.given.known_values(page.code.points().unwrap_or_default()).0,
            ),
            false => view!(
                page,
                "too-many-terms",
                n,
                result = definition(symbol("g_1(x)"), short(&euclid.second))
            ),
        };
        let formula = over(sum((symbol("n").meaning(n), symbol("k").meaning(k))), 2);
        let half = equation(
            formula,
            if (n + k).is_multiple_of(2) { ((n + k) / 2).into() } else { over(n + k, 2) },
        );
        let rest = match euclid.rounds.len() {
            0 => view!(
                page,
                "no-division",
                half,
                fits = page.error().is_some(),
                k = definition(symbol("k"), k),
                degree = euclid.second.degree()
            ),
            count => {
                let (product, table) = (
                    definition(symbol("g_0(x)"), short(&euclid.first)),
                    euclid.table(page, ["g", "t"]),
                );
                view!(
                    page,
                    "divisions",
                    product,
                    half,
                    table,
                    message = self
                        .division
                        .for_message(page, ["g", "t"].map(|name| symbol(name).sub(count + 1)))
                )
            }
        };
        view!(page, "gao", erasures, n, interpolation, rest)
    }
}

impl Division {
    /// The division that gives the message, if there are few enough errors.
    pub(super) fn for_message(&self, page: &Decoding, [top, bottom]: [Formula; 2]) -> View {
        let (quotient, k) = (short(&self.quotient), definition(symbol("k"), page.code.k));
        let verdict = match self.quotient.degree() {
            _ if !self.remainder.is_zero() => view!(
                page,
                "remainder",
                remainder = entry(short(&self.remainder), reduced(&self.dividend, &self.divisor))
            ),
            Some(degree) if degree >= page.code.k => view!(page, "too-long", quotient, degree, k),
            _ => view!(
                page,
                "exact",
                message = named("f(x)", over(&self.dividend, &self.divisor), quotient),
                k
            ),
        };
        let tableau = (!self.stages.is_empty() && !page.brief() && !self.divisor.is_constant())
            .then(|| self.view(page));
        view!(
            page,
            "message",
            most = page.most(),
            errors = page.errors(page.most()),
            ratio = over(top, bottom),
            tableau,
            verdict
        )
    }
}
