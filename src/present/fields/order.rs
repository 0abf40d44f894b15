//! The multiplicative order of an element.

use super::{factorised, group_order};
use crate::present::prelude::*;
use crate::problem::fields::Order as Given;
use crate::trace::fields::{ElementOrder, Order, Trial};

impl Present for Order {
    fn setting(&self, _: &Given, page: &Page) -> Option<View> {
        super::plain_setting(page)
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(page, "statement", element = given.element.as_typed(), field = given.field)
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        let first = match &self.found.trials[..] {
            [first, _, ..] => Some(first.exponent_from(self.found.group_order)),
            _ => None,
        };
        view!(
            page,
            if self.power.is_some() { "hint-power" } else { "hint" },
            order = group_order(given.field),
            first
        )
    }

    fn working(&self, Given { field, element }: &Given, page: &Page) -> View {
        let (page, found) = (&page.without_powers(), &self.found);
        if let Some(power) = &self.power {
            let formula = fraction(found.order, gcd(&power.exponent, found.order));
            let formula =
                chain((formula, (power.gcd > 1).then(|| over(found.order, power.gcd)), self.order));
            return view!(
                page,
                "of-power",
                root = found.view(page, &root(page, *field)),
                element = element.as_typed(),
                formula
            );
        }
        let name = match field.degree() {
            _ if element.is_root(page) => root(page, *field),
            2.. if found.order > 1 => page.name("gamma").meaning(&element.value),
            _ => (&element.value).into(),
        };
        view!(
            page,
            "working",
            element = element.view(page, *field, Some(&name)),
            order = found.view(page, &name)
        )
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let heading =
            if self.order == given.field.group_order() { "answer-primitive" } else { "answer" };
        view!(page, heading, element = given.element.as_typed(), order = self.order)
    }
}

impl Trial {
    fn exponent_from(&self, kept: u64) -> Relation {
        equation(over(kept, self.prime), self.exponent)
    }

    /// The power, and that it is not 1 if it is not.
    fn power(&self, name: &Formula) -> Relation {
        let power = chain((power(name, self.exponent), &self.value));
        if self.value.is_one() { power } else { power.differs_from(1) }
    }
}

/// Where the sheet has found the order of an element. If it has not, the caller must find it.
pub(super) fn order_place(page: &Page, element: &Scalar) -> Option<View> {
    page.earlier("order", element.clone())
}

impl ElementOrder {
    /// Finds and states the order of the element that is called `name`.
    pub(crate) fn view(&self, page: &Page, name: &Formula) -> View {
        let (page, &Self { group_order: n, order, .. }) = (&page.without_powers(), self);
        let (place, factorised) = (order_place(page, &self.element), factorised(n, &self.primes));
        // Outside a field the group is that of the units.
        let units = !self.element.domain().is_field();
        let argument = match place {
            _ if order == 1 => return view!(page, "one"),
            Some(place) => return view!(page, "cited", place, name, order),
            _ if order < n
                && order <= 13
                && self.primes.iter().any(|factor| factor.prime == order) =>
            {
                let powers = self.chain.view(page, name, order);
                view!(
                    page,
                    "small-prime",
                    units,
                    name,
                    factorised,
                    powers,
                    is_one = equation(power(name, order), 1),
                    order
                )
            }
            _ if self.primes[0].prime == n => view!(page, "prime-group", units, name, n),
            _ if order == n && n < 1024 => {
                let exponents: Vec<_> =
                    self.trials.iter().map(|trial| trial.exponent_from(n)).collect();
                let tests: Vec<_> = self.trials.iter().map(|trial| trial.power(name)).collect();
                let powers = self.chain.view(page, name, n);
                view!(
                    page,
                    "primitive",
                    units,
                    name,
                    factorised,
                    n,
                    exponents,
                    count = tests.len(),
                    powers,
                    tests
                )
            }
            _ => {
                let (ones, others): (Vec<_>, Vec<_>) =
                    self.trials.iter().partition(|trial| trial.value.is_one());
                let exponents: Vec<_> =
                    others.iter().map(|trial| Formula::from(trial.exponent)).collect();
                let tests: Vec<_> = others.iter().map(|trial| trial.power(name)).collect();
                let (powers, is_one) =
                    (self.chain.view(page, name, n), ones.last().map(|trial| trial.power(name)));
                view!(
                    page, "descent", units, name, factorised, powers, is_one, order, exponents,
                    tests
                )
            }
        };
        view!(page, "order", units, argument)
    }
}
