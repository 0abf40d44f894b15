//! The Reed–Solomon codes whose subfield subcode is a given BCH code.

use super::CodePage;
use crate::present::fields::{cosets, prime_field};
use crate::present::prelude::*;
use crate::problem::codes::{RsSupercodes as Given, Run};
use crate::trace::codes::RsSupercodes;

impl Present for RsSupercodes {
    fn setting(&self, given: &Given, page: &Page) -> Option<View> {
        Some(CodePage::new(page, &given.code).setting(Some((self.cosets[0].n, &self.required))))
    }

    fn statement(&self, Given { code }: &Given, page: &Page) -> View {
        view!(
            page,
            "statement",
            n = code.n,
            field = code.field,
            root = CodePage::new(page, code).root(),
            prime_field = prime_field(code.field),
            matrices = self.supercodes.first().is_some_and(|first| !first.check.is_empty())
                && self.supercodes.len() <= 8
        )
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        view!(page, "hint", prime_field = prime_field(given.code.field))
    }

    fn working(&self, Given { code }: &Given, page: &Page) -> View {
        // Powers are only written down here, and never added.
        page.exercise.has_table.set(true);
        let (page, order, count) =
            (&CodePage::new(page, code), self.cosets[0].n, self.cosets.len());
        let cosets: Vec<_> =
            self.cosets.iter().map(|coset| cosets::in_order(&coset.members)).collect();
        let runs: Vec<_> = self.runs.iter().map(|run| self.members(run)).collect();
        let table =
            if self.supercodes.is_empty() { view!(page, "none-meets") } else { self.table(page) };
        let (prime_field, p) = (prime_field(code.field), code.field.characteristic());
        view!(
            page,
            "working",
            prime_field,
            root = page.root(),
            p,
            order,
            count,
            cosets,
            runs,
            table
        )
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let Some(dimension) = self.supercodes.iter().map(|code| code.dimension).max() else {
            return view!(page, "answer-none");
        };
        let pairs: Vec<_> = self
            .supercodes
            .iter()
            .map(|code| list((code.run.first, code.distance)).bracketed())
            .collect();
        let (heading, root) = (
            if pairs.len() == 1 { "answer-one" } else { "answer" },
            CodePage::new(page, &given.code).root(),
        );
        let first = &self.supercodes[0];
        let zeros = CodePage::new(page, &given.code).powers(
            &root,
            (first.run.first..).take(first.run.length),
            true,
        );
        view!(
            page,
            heading,
            number = number(page, pairs.len()),
            root,
            pairs,
            dimension,
            zeros,
            distance = first.distance
        )
    }
}

impl RsSupercodes {
    fn members(&self, run: &Run) -> Formula {
        set(with_dots(
            (run.first..).take(run.length).map(|j| (j % self.cosets[0].n).into()).collect(),
            5,
            2,
        ))
    }

    fn table(&self, page: &CodePage) -> View {
        let (all, n, abridged) =
            (&self.supercodes, page.code.n, page.excerpt_of(self.supercodes.len(), 40, 400));
        let rows = table(abridged.map(|i| {
            let dimension = entry(all[i].dimension, minus(n, all[i].run.length));
            row![page; view!(page, "number", number = i + 1), self.members(&all[i].run), all[i].distance, dimension]
        }));
        let drawn = if all[0].check.is_empty() || page.brief() {
            0
        } else {
            all.len().min(if page.full() { 40 } else { 8 })
        };
        let matrices = sentences(all[..drawn].iter().enumerate().map(|(i, code)| {
            let matrix = Words { is_prime: false, ..page.words }
                .matrix(&code.check, if n <= 8 { n } else { 5 });
            view!(page, "matrix", matrix = definition(symbol("H").sub(i + 1), matrix))
        }));
        view!(
            page,
            "table",
            n,
            abridged,
            rows,
            root = page.root(),
            is_cut = (1..all.len()).contains(&drawn),
            matrices
        )
    }
}
