//! The primitive elements of a field.

use super::{base_name, group_order, in_both_forms, totient};
use crate::present::prelude::*;
use crate::problem::fields::PrimitiveElements as Given;
use crate::trace::fields::{PrimitiveElements, Rejected};

/// The first candidates for a primitive element.
fn candidates(page: &Page, field: Field) -> Formula {
    let alpha = page.name("alpha");
    if field.degree() > 1 {
        pattern("#, # + 1, \\dots", (&alpha, &alpha))
    } else {
        symbol("2, 3, \\dots")
    }
}

impl Present for PrimitiveElements {
    fn setting(&self, _: &Given, page: &Page) -> Option<View> {
        super::plain_setting(page)
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(page, "statement", field = given.field)
    }

    fn hint(&self, &Given { field }: &Given, page: &Page) -> View {
        let n = field.group_order();
        view!(page, "hint", n, candidates = (n > 2).then(|| candidates(page, field)))
    }

    fn working(&self, &Given { field }: &Given, outer: &Page) -> View {
        let (page, n, has_rejected) =
            (&outer.without_powers(), field.group_order(), !self.rejected.is_empty());
        if n == 1 {
            return view!(page, "only-one");
        }
        let name = base_name(page, &field.primitive());
        let plan = (n > 2).then(|| {
            view!(page, "plan", candidates = has_rejected.then(|| candidates(page, field)))
        });
        let rejected = has_rejected.then(|| rejected(page, field, &self.rejected));
        let is_first_root =
            field.degree() > 1 && field.primitive() == field.alpha() && !has_rejected;
        let candidate =
            (!is_first_root).then(|| definition(&name, as_polynomial(field.primitive())));
        // A short table that is needed anyway shows the order too.
        let table = self
            .table
            .as_ref()
            .filter(|_| (2..=16).contains(&self.elements.len()) && !page.brief());
        let order = match table {
            Some(table) => view!(
                page,
                "order-by-table",
                table = table.view_as(outer, &name),
                first = equation(power(&name, n), 1)
            ),
            None => self.found.view(page, &name),
        };
        let (coprime, count) = (
            supposed("\\gcd(t, #) = 1", n),
            totient(n, &self.found.primes, self.elements.len() as u64),
        );
        let powers = (self.elements.len() > 1).then(|| self.powers(outer, &name, n));
        view!(
            page,
            "working",
            group = group_order(field),
            plan,
            rejected,
            candidate,
            order,
            name,
            coprime,
            n,
            count,
            powers
        )
    }

    fn conclusion(&self, _: &Given, page: &Page) -> View {
        let page = &super::for_answer(page, true);
        let elements = in_both_forms(page, self.elements.iter().map(|power| &power.value));
        view!(
            page,
            if elements.len() == 1 { "answer-one" } else { "answer" },
            count = elements.len(),
            elements
        )
    }
}

impl PrimitiveElements {
    fn powers(&self, outer: &Page, name: &Formula, n: u64) -> View {
        let (page, elements) = (&outer.without_powers(), &self.elements);
        let is_short = self.table.is_some() && elements.len() <= 16;
        let powers = self
            .table
            .as_ref()
            .filter(|_| !is_short || page.brief())
            .map(|table| table.view_as(outer, name));
        if is_short {
            let all: Vec<_> =
                elements.iter().map(|row| chain((power(name, row.exponent), &row.value))).collect();
            return view!(page, "read-off", table = powers, n, all);
        }
        let abridged = page.excerpt_of(elements.len(), 40, 200);
        let cells = |i: usize| row![page; elements[i].exponent, entry(&elements[i].value, power(name, elements[i].exponent))];
        view!(
            page,
            "tabulated",
            table = powers,
            n,
            abridged,
            name,
            rows = table(abridged.map(cells))
        )
    }
}

/// The candidates that are not primitive, each with a power that shows it.
fn rejected(page: &Page, field: Field, rejected: &[Rejected]) -> Slot {
    let n = field.group_order();
    let exponent = |trial: &Rejected| equation(over(n, trial.prime), trial.exponent);
    if rejected.len() > 2 && !page.full() {
        let rows = rejected.iter().map(|trial| {
            Some(row![page; trial.element, exponent(trial), equation(power(&trial.element, trial.exponent), 1)])
        });
        return view!(page, "rejected-table", count = rejected.len(), n, rows = table(rows))
            .shown(page);
    }
    let each = paragraphs(rejected.iter().map(|trial| {
        let (name, powers) = (base_name(page, &trial.element), &trial.chain);
        let (candidate, is_one) = (
            definition(&name, as_polynomial(&trial.element)),
            equation(power(&name, trial.exponent), 1),
        );
        view!(
            page,
            "rejected",
            candidate,
            exponent = exponent(trial),
            powers = powers.view(page, &name, n),
            is_one,
            name
        )
    }));
    each.shown(page)
}
