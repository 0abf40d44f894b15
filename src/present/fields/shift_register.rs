//! A shift register, run tick by tick.

use super::register::{connection, picture, recurrence, taps, terms};
use crate::present::prelude::*;
use crate::problem::fields::{ShiftRegister as Given, greatest_order};
use crate::trace::fields::ShiftRegister;

/// A longer period is written out only in full detail.
const MOST_TERMS: usize = 1024;

impl Present for ShiftRegister {
    fn statement(&self, Given { field, f, start }: &Given, page: &Page) -> View {
        let names = with_dots((0..start.len()).map(|n| symbol("s").sub(n)).collect(), 4, 2);
        view!(
            page,
            "statement",
            field,
            f = definition(page.call("f"), page.given("f", f)),
            start = definition(list(names), list(&start[..]))
        )
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        view!(page, "hint", recurrence = recurrence(&given.f))
    }

    fn working(&self, Given { field, f, start }: &Given, page: &Page) -> View {
        let (period, cells, taps) = (self.sequence.len(), start.len(), taps(f));
        let abridged = page.excerpt_of(period + 1, 32, 256);
        let tick = |n: usize| {
            let state = self.state(n, cells + 1);
            let term = |(cell, c): &(usize, Scalar)| {
                times_in_full(((!c.is_one()).then_some(c), &state[*cell]))
            };
            let fed = grouped_sum_in_full(taps.iter().rev().map(term).collect::<Vec<_>>());
            let fed = if taps.len() <= 6 {
                chain((fed, &state[cells]))
            } else {
                entry(&state[cells], fed)
            };
            row![page; n, terms(*field, &state[..cells]), (n < period).then_some(&state[0]), (n < period).then_some(fed)]
        };
        let other = connection(f);
        view!(
            page,
            "working",
            arithmetic = terse_arithmetic(page),
            recurrence = recurrence(f),
            connection = other,
            is_alike = other == *f,
            picture = picture(page, f),
            abridged,
            rows = table(abridged.map(tick)),
            period,
            is_longest = greatest_order(f) == Some(period as u64)
                && start.iter().any(|term| !term.is_zero())
        )
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let period = self.sequence.len();
        let shown = &self.sequence
            [..if page.full() { period.min(4 * MOST_TERMS) } else { period.min(MOST_TERMS) }];
        let runs: Vec<_> = shown
            .chunks(if given.field.size() <= 10 && given.field.degree() == 1 { 40 } else { 8 })
            .collect();
        match runs[..] {
            [only] => view!(page, "answer", period, sequence = terms(given.field, only)),
            _ => view!(
                page,
                "answer-long",
                period,
                shown = (shown.len() < period).then_some(shown.len()),
                runs = runs.iter().map(|run| terms(given.field, run)).collect::<Vec<_>>()
            ),
        }
    }
}
