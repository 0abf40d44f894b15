//! The primitive elements of a field.

use super::{base_name, group_order, in_both_forms, totient};
use crate::algebra::UnitGroup;
use crate::present::prelude::*;
use crate::problem::fields::PrimitiveElements as Given;
use crate::trace::fields::{PrimitiveElements, Rejected};

/// The first candidates for a primitive element, in a group of more than two.
fn candidates(page: &Page) -> Formula {
    let alpha = page.name("alpha");
    match page.extension() {
        Some(_) => pattern("#, # + 1, \\dots", (&alpha, &alpha)),
        None => pattern(
            "#, #, \\dots",
            UnitGroup::of(page.ring.domain).candidates().take(2).collect::<Vec<_>>(),
        ),
    }
}

impl Present for PrimitiveElements {
    fn setting(&self, _: &Given, page: &Page) -> Option<View> {
        super::plain_setting(page)
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(page, if given.first { "statement-first" } else { "statement" }, field = given.field)
    }

    fn hint(&self, &Given { field, first }: &Given, page: &Page) -> View {
        let n = field.group_order();
        view!(page, "hint", n, first, candidates = (n > 2).then(|| candidates(page)))
    }

    fn working(&self, &Given { field, first }: &Given, page: &Page) -> View {
        match field.group_order() {
            1 => view!(page, "only-one"),
            _ => {
                view!(page, "working", group = group_order(field), search = self.view(page, first))
            }
        }
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let page = &super::for_answer(page, !given.first);
        let elements = in_both_forms(page, self.elements.iter().map(|power| &power.value));
        view!(
            page,
            if given.first {
                "answer-first"
            } else if elements.len() == 1 {
                "answer-one"
            } else {
                "answer"
            },
            count = elements.len(),
            elements
        )
    }
}

impl PrimitiveElements {
    /// Finds a generator of a group of two or more, and from it the others unless only the `first` is wanted.
    pub(crate) fn view(&self, outer: &Page, first: bool) -> View {
        let (page, n, base) =
            (&outer.without_powers(), self.found.group_order, &self.found.element);
        let (name, has_rejected) = (base_name(page, base), !self.rejected.is_empty());
        let plan = (n > 2).then(|| {
            view!(
                page,
                if first { "plan-first" } else { "plan" },
                candidates = (first || has_rejected).then(|| candidates(page))
            )
        });
        let rejected = has_rejected.then(|| rejected(page, n, &self.rejected));
        let is_first_root = page.extension().is_some() && !has_rejected;
        let candidate = (!is_first_root).then(|| definition(&name, as_polynomial(base)));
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
        let others = (!first).then(|| {
            let coprime = supposed("\\gcd(t, #) = 1", n);
            let count = totient(n, &self.found.primes, self.elements.len() as u64);
            let powers = (self.elements.len() > 1).then(|| self.powers(outer, &name, n));
            view!(page, "others", name, coprime, n, count, powers)
        });
        view!(page, "search", plan, rejected, candidate, order, others)
    }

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
fn rejected(page: &Page, n: u64, rejected: &[Rejected]) -> Slot {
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
