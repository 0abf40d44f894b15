//! The kind `power-table`, which is one table of powers.

use super::base_name;
use super::order::order_place;
use crate::present::prelude::*;
use crate::problem::fields::{PowerColumn, PowerTable as Given};
use crate::trace::fields::PowerTable;

fn name(page: &Page, base: &Scalar) -> Formula {
    if base.is_one() { base.into() } else { base_name(page, base) }
}

impl Present for PowerTable {
    fn statement(&self, Given { field, base, columns }: &Given, page: &Page) -> View {
        let (name, typed) =
            (name(page, base), as_polynomial(page.given("base", &base.clone().into())));
        let base = if page.prints_alike(&name, as_polynomial(base)) {
            typed.shown(page)
        } else {
            definition(name, typed).shown(page)
        };
        let heading = |column: &PowerColumn| match column {
            PowerColumn::Order => "order-column",
            PowerColumn::MinimalPolynomial => "polynomial-column",
            PowerColumn::Zech => "zech-column",
        };
        view!(
            page,
            "statement",
            base,
            field,
            columns = sentences(columns.iter().map(|column| view!(page, heading(column))))
        )
    }

    fn hint(&self, Given { field, base, .. }: &Given, page: &Page) -> View {
        let (base, top) = (as_polynomial(base), power(root(page, *field), field.degree()));
        match field.degree() {
            1 => view!(page, "hint-residues", base),
            k => view!(
                page,
                "hint",
                base,
                top,
                reduced = entry(as_polynomial(field.alpha().pow(k)), &top)
            ),
        }
    }

    fn working(&self, Given { field, base, .. }: &Given, page: &Page) -> View {
        let (name, count, size) = (name(page, base), self.table.powers.len(), field.group_order());
        order_place(page, base);
        let table =
            if count == 1 { view!(page, "one-row") } else { self.table.asked_for(page, &name) };
        view!(
            page,
            "working",
            table,
            count,
            name,
            primitive = count as u64 == size,
            size,
            columns = self.columns(&page.without_powers(), *field, &name)
        )
    }

    fn conclusion(&self, Given { base, .. }: &Given, page: &Page) -> View {
        let (page, name, powers) = (&page.without_powers(), name(page, base), &self.table.powers);
        let period = equation(power(&name, powers.len()), 1);
        let powers = match powers.len() {
            1 => view!(page, "answer-one"),
            2 => view!(page, "answer-two", base = as_polynomial(base), period),
            count => view!(page, "answer", name, last = power(&name, count - 1), powers, period),
        };
        let rows = self.column_rows(page, &name, false);
        view!(page, "whole-answer", powers, columns = rows)
    }
}

impl PowerTable {
    /// How the further columns are found, if any is asked for.
    fn columns(&self, page: &Page, field: Field, name: &Formula) -> Option<View> {
        self.asked().contains(&true).then_some(())?;
        let rows = self.zech.as_ref().and_then(|_| self.column_rows(page, name, true));
        let (p, n) = (field.characteristic(), self.table.powers.len());
        let example = self.polynomials.as_ref().and_then(|all| {
            let (powers, all) = (&self.table.powers, all.parts().1);
            let k = (2..n)
                .find(|&k| all[k].len() > 2 && all[k] != all[1])
                .filter(|&k| all[k].len() <= 7)?;
            let roots = std::iter::successors(Some(k as u64), |j| Some(j * p % n as u64))
                .take(all[k].len() - 1);
            let factors = roots
                .map(|j| minus(page.x(), power(name, j).meaning(&powers[j as usize])).bracketed());
            Some(equation(beside(factors.collect::<Vec<_>>()), &all[k]))
        });
        let [orders, polynomials, zech] = self.asked();
        Some(view!(page, "columns", orders, polynomials, zech, name, n, p, example, rows))
    }

    fn asked(&self) -> [bool; 3] {
        [self.orders.is_some(), self.polynomials.is_some(), self.zech.is_some()]
    }

    /// The table of the further columns, with the sums that give the Zech logarithms if `is_worked`.
    fn column_rows(&self, page: &Page, name: &Formula, is_worked: bool) -> Option<View> {
        let ([orders, polynomials, zech], powers) = (self.asked(), &self.table.powers);
        let (n, sums) = (powers.len(), zech && is_worked);
        let cells = |k: usize| {
            let (own, plus_one) = (power(name, k), &powers[k] + page.ring.domain.one());
            let order = self.orders.as_ref().map(|all| entry(all[k], over(n, gcd(k, n))));
            let polynomial = self.polynomials.as_ref().map(|all| &all.parts().1[k]);
            polynomial.iter().for_each(|f| page.confirm(&equation(substituted(f, &own), 0)));
            let logarithm = self.zech.as_ref().map(|all| {
                all[k].map_or(symbol("\\infty"), |z| {
                    page.confirm(&equation(power(name, z), &plus_one));
                    z.into()
                })
            });
            let sum = sums.then(|| entry(&plus_one, sum((1, &own))));
            row![page; k, entry(&powers[k], &own), Column(order), Column(polynomial), Column(sum), Column(logarithm)]
        };
        let abridged = page.excerpt_of(n, 64, 256);
        (orders || polynomials || zech).then(|| {
            view!(
                page,
                "column-table",
                name,
                orders,
                polynomials,
                sums,
                zech,
                rows = table(abridged.map(cells))
            )
        })
    }
}
