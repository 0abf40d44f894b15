//! The kind `power-table`, which is one table of powers.

use super::base_name;
use super::order::order_place;
use crate::present::prelude::*;
use crate::problem::fields::PowerTable as Given;
use crate::trace::fields::PowerTable;

fn name(page: &Page, base: &Scalar) -> Formula {
    if base.is_one() { base.into() } else { base_name(page, base) }
}

impl Present for PowerTable {
    fn statement(&self, Given { field, base }: &Given, page: &Page) -> View {
        let (name, typed) =
            (name(page, base), as_polynomial(page.given("base", &base.clone().into())));
        let base = if page.prints_alike(&name, as_polynomial(base)) {
            typed.shown(page)
        } else {
            definition(name, typed).shown(page)
        };
        view!(page, "statement", base, field)
    }

    fn hint(&self, Given { field, base }: &Given, page: &Page) -> View {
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

    fn working(&self, Given { field, base }: &Given, page: &Page) -> View {
        let (name, count, size) = (name(page, base), self.table.powers.len(), field.group_order());
        order_place(page, base);
        let table =
            if count == 1 { view!(page, "one-row") } else { self.table.asked_for(page, &name) };
        view!(page, "working", table, count, name, primitive = count as u64 == size, size)
    }

    fn conclusion(&self, Given { base, .. }: &Given, page: &Page) -> View {
        let (page, name, powers) = (&page.without_powers(), name(page, base), &self.table.powers);
        let period = equation(power(&name, powers.len()), 1);
        match powers.len() {
            1 => view!(page, "answer-one"),
            2 => view!(page, "answer-two", base = as_polynomial(base), period),
            count => view!(page, "answer", name, last = power(&name, count - 1), powers, period),
        }
    }
}
