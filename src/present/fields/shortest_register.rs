//! The shortest register for a sequence.

use super::register::{picture, recurrence, terms};
use crate::present::prelude::*;
use crate::problem::fields::ShortestRegister as Given;
use crate::trace::fields::ShortestRegister;

impl ShortestRegister {
    /// The row of the table for the term s_n.
    fn row(&self, sequence: &[Scalar], n: usize, page: &Page) -> Vec<Slot> {
        let (now, one) = (&self.iterations[n], page.ring.one());
        let (connection, correction) = n.checked_sub(1).map_or((&one, &one), |before| {
            (&self.iterations[before].locator, &self.iterations[before].correction)
        });
        let used = connection.terms().filter(|(back, _)| *back <= n);
        let products: Vec<_> = used
            .map(|(back, c)| times_in_full(((!c.is_one()).then_some(c), &sequence[n - back])))
            .collect();
        let discrepancy = match products.len() {
            ..=5 => chain((grouped_sum_in_full(products), &now.discrepancy)),
            _ => entry(&now.discrepancy, sum(products)),
        };
        let rising = |poly: &Poly| Formula::elided(poly).ascending(true);
        let mended = entry(
            rising(&now.locator),
            minus(connection, times((&now.discrepancy, page.x(), correction))),
        );
        row![page; n, sequence[n], discrepancy, mended, now.length, rising(&now.correction)]
    }
}

impl Present for ShortestRegister {
    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(
            page,
            "statement",
            field = given.field,
            sequence = terms(given.field, &given.sequence)
        )
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        view!(page, "hint")
    }

    fn working(&self, Given { sequence, .. }: &Given, page: &Page) -> View {
        let (f, length) = (&self.polynomial, self.polynomial.len() - 1);
        if length == 0 {
            return view!(page, "all-zero");
        }
        let (abridged, last) =
            (page.excerpt_of(sequence.len(), 32, 256), &self.iterations[sequence.len() - 1]);
        view!(
            page,
            "working",
            arithmetic = terse_arithmetic(page),
            abridged,
            rows = table(abridged.map(|n| self.row(sequence, n, page))),
            length,
            connection = Formula::from(&last.locator).ascending(true),
            f,
            recurrence = recurrence(f),
            picture = picture(page, f),
            is_unique = 2 * length <= sequence.len()
        )
    }

    fn conclusion(&self, _: &Given, page: &Page) -> View {
        view!(page, "answer", length = self.polynomial.len() - 1, f = self.polynomial)
    }
}
