//! Brings a given element from the form it was typed in to the notation of the page.

use crate::notation::Form;
use crate::present::prelude::*;
use crate::problem::fields::Element;

impl Element {
    pub(super) fn as_typed(&self) -> Formula {
        Formula::typed(&self.typed, self.value.domain()).meaning(&self.value)
    }

    pub(super) fn is_power(&self) -> bool {
        self.typed_exponent().is_some()
    }

    /// Whether it was typed as the root of an extension field.
    pub(super) fn is_root(&self, page: &Page) -> bool {
        page.extension().is_some() && page.prints_alike(self.as_typed(), page.name("alpha"))
    }

    /// It gives the element its `name` too, if there is one.
    pub(super) fn view(&self, page: &Page, field: Field, name: Option<&Formula>) -> View {
        let (typed, value) = (self.as_typed(), &self.value);
        let name = name
            .filter(|name| !page.prints_alike(*name, &typed) && !page.prints_alike(*name, value));
        let rewriting = (!page.prints_alike(&typed, value)).then(|| self.rewriting(page, field));
        view!(page, "element", name, typed, rewriting)
    }

    fn rewriting(&self, page: &Page, field: Field) -> View {
        let (typed, value, alpha) = (self.as_typed(), &self.value, root(page, field));
        let (plain, in_powers) = (as_polynomial(value), page.notation() == Notation::Power);
        let sides = equalities((&typed, (!in_powers || !self.is_power()).then_some(&plain), value));
        let by_exponent = in_powers && self.is_power() && field.primitive() == field.alpha();
        let has_root = self.typed.holds(|part| matches!(part.form, Form::Root));
        match field.degree() {
            1 => view!(
                page,
                "modulo",
                root = has_root.then(|| definition(&alpha, field.alpha())),
                sides
            ),
            _ if by_exponent && value.is_one() => view!(page, "fermat", sides),
            _ if by_exponent => view!(
                page,
                "period",
                period = equation(power(alpha, field.group_order()), 1),
                sides
            ),
            _ if in_powers => view!(page, "by-table", sides),
            _ if page.prints_alike(&typed, plain) => view!(page, "notation", sides),
            degree if page.prints_alike(&typed, power(alpha, degree)) => {
                view!(page, "by-modulus", sides)
            }
            _ => view!(page, "reduce", reduction = reduction(page, field), sides),
        }
    }
}
