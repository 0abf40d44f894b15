//! The powers of an element of a field.

use super::{base_name, relation, unreduced};
use crate::present::prelude::*;
use crate::trace::fields::{PowerChain, Powers};

/// Whether the page writes an element as one number, so that its tables need a column for that.
fn is_numbered(page: &Page) -> bool {
    page.extension().is_some() && matches!(page.notation(), Notation::Integer | Notation::Hex)
}

impl Powers {
    /// Where the sheet has this table. If it has not, the caller must show it.
    fn earlier(&self, page: &Page) -> Option<View> {
        page.exercise.has_table.set(true);
        page.earlier("powers", (self.base.clone(), is_numbered(page).then(|| page.notation())))
    }

    /// The table, or a sentence that cites it.
    pub(crate) fn view(&self, page: &Page) -> View {
        self.view_as(page, &base_name(page, &self.base))
    }

    /// The same, where the base is called `name`.
    pub(crate) fn view_as(&self, page: &Page, name: &Formula) -> View {
        match self.earlier(page) {
            Some(place) => {
                view!(page, "cited", base = chain((name, as_polynomial(&self.base))), place)
            }
            None => self.rows(page, name, page.full()),
        }
    }

    /// For an exercise that asks for the table itself.
    pub(super) fn asked_for(&self, page: &Page, name: &Formula) -> View {
        match self.earlier(page) {
            Some(place) => view!(page, "made-already", place),
            None => view!(
                page,
                "asked-for",
                relation = page.extension().map(relation),
                table = self.rows(page, name, true)
            ),
        }
    }

    fn rows(&self, page: &Page, name: &Formula, is_wanted_whole: bool) -> View {
        let (count, field, base) = (self.powers.len(), page.extension(), as_polynomial(&self.base));
        let (is_long, working) =
            (count > if is_wanted_whole { 256 } else { 64 }, !page.brief() && count > 1);
        let shown = if is_long { (field.map_or(1, Field::degree) + 4).min(24) } else { count + 1 };
        let rows = table((0..shown).map(|n| {
            let (value, own) = (&self.powers[n % count], power(name, n));
            let how = (n > 1).then(|| {
                let product = Some(unreduced(page, &self.unreduced.parts().1[n - 1]));
                let product = product.filter(|product| !page.prints_alike(product, as_polynomial(value)));
                chain((times_in_full((&base, as_polynomial(&self.powers[n - 1]))), product))
            });
            let (vector, number) = (field.map(|_| Formula::from(value).every_vector()), is_numbered(page).then_some(value));
            Some(row![page; own, Column(working.then_some(how)), entry(as_polynomial(value), &own), Column(vector), Column(number)])
        }));
        let (named, grid) = (chain((name, &base)), is_long.then(|| self.grid(page, name)));
        let Some(field) = field else {
            return view!(page, "residues", named, base, working, rows, grid);
        };
        let p = (field.characteristic() > 2 || self.base != field.alpha())
            .then(|| field.characteristic());
        view!(
            page,
            "polynomials",
            named,
            base,
            reduction = reduction(page, field),
            p,
            working,
            numbered = is_numbered(page),
            rows,
            grid
        )
    }

    /// A long table in little space.
    fn grid(&self, page: &Page, name: &Formula) -> View {
        let field = page.extension().filter(|_| !is_numbered(page));
        let (digits, width) = (
            field.is_some_and(|field| field.characteristic() < 10),
            if field.is_some() { 4 } else { 8 },
        );
        let (count, abridged) =
            (self.powers.len(), page.excerpt_of(self.powers.len().div_ceil(width), 128, 1024));
        let cell = |n: usize| {
            let value = Formula::from(&self.powers[n]);
            let shown = if digits {
                value.as_digits()
            } else if field.is_some() {
                value.every_vector()
            } else {
                value
            };
            entry(shown, power(name, n)).shown(page)
        };
        let line = |i: usize| {
            [(i * width).shown(page)]
                .into_iter()
                .chain((i * width..count.min((i + 1) * width)).map(cell))
                .collect()
        };
        let rows =
            headed_table(page, (0..width).map(|j| definition(symbol("j"), j)), abridged.map(line));
        view!(
            page,
            "grid",
            count,
            period = equation(power(name, count), 1),
            name,
            digits,
            abridged,
            rows
        )
    }
}

impl PowerChain {
    /// The links up to the exponent `highest` that are not obvious, if there are any.
    pub(crate) fn view(&self, page: &Page, name: &Formula, highest: u64) -> Option<View> {
        let (page, links) = (&page.without_powers(), &self.links);
        let is_worked = |&index: &usize| {
            let link = &links[index];
            link.exponent <= highest
                && !page.prints_alike(as_polynomial(&link.value), power(name, link.exponent))
        };
        let worked: Vec<_> = (1..links.len()).filter(is_worked).collect();
        if worked.is_empty() || page.brief() {
            return None;
        }
        let products = self.unreduced.as_ref().map(|all| all.parts().1);
        let row = |index: usize| {
            let (link, from) = (&links[worked[index]], &links[links[worked[index]].from]);
            let (own, earlier) = (power(name, link.exponent), power(name, from.exponent));
            let (named, put) = match link.exponent % 2 {
                1 => (dotted((earlier, name)), times_in_full((&from.value, &links[0].value))),
                _ => (power(earlier, 2), power(&from.value, 2)),
            };
            let product = products.filter(|_| page.notation() == Notation::Polynomial);
            let sides = [
                Some(named),
                products.map(|_| put),
                product.map(|all| unreduced(page, &all[worked[index] - 1])),
            ];
            let sides: Vec<_> =
                sides.into_iter().flatten().filter(|side| !page.prints_alike(side, &own)).collect();
            match page.extension().is_some() || sides.is_empty() {
                true => equalities((own, sides, &link.value)).row(),
                false => equalities((own, sides)).congruent_to(&link.value).row(),
            }
        };
        let abridged = if products.is_some() {
            page.excerpt_of(worked.len(), 24, 24)
        } else {
            page.excerpt_of(worked.len(), 8, 200)
        };
        let reduction = page.extension().map(|field| reduction(page, field));
        Some(view!(
            page,
            "square-and-multiply",
            reduction,
            abridged,
            rows = aligned(page, abridged.map(row))
        ))
    }
}
