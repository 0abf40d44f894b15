//! The trace and the norm of an element.

use super::subfield;
use crate::present::prelude::*;
use crate::problem::fields::TraceAndNorm as Given;
use crate::trace::fields::TraceAndNorm;

impl TraceAndNorm {
    /// `Tr(a)` and `N(a)`, standing for their values.
    fn names(&self, given: &Given) -> [Formula; 2] {
        [("\\mathrm{Tr}", &self.trace), ("N", &self.norm)]
            .map(|(name, value)| symbol(name).at(given.0.element.as_typed()).meaning(value))
    }
}

impl Present for TraceAndNorm {
    fn setting(&self, _: &Given, page: &Page) -> Option<View> {
        super::plain_setting(page)
    }

    fn statement(&self, Given(given): &Given, page: &Page) -> View {
        view!(
            page,
            "statement",
            element = given.element.as_typed(),
            field = given.field,
            subfield = subfield(given.field, given.over)
        )
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        view!(page, "hint", q = given.0.over, degree = given.degree())
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let table = self.conjugates.table.as_ref().filter(|_| page.notation() == Notation::Power);
        let styled = &if table.is_some() { page.clone() } else { page.without_powers() };
        let (table, conjugates) =
            (table.map(|table| table.view(page)), &self.conjugates.orbit.conjugates);
        let (repeats, [trace, norm]) = (given.degree() / conjugates.len(), self.names(given));
        let is_short = conjugates.len() <= 8;
        let each = |form: fn(&Scalar) -> Formula| conjugates.iter().map(form).collect::<Vec<_>>();
        let added = |form| times((repeats, grouped_sum_in_full(each(form))));
        let sums = is_short.then(|| (added(|c| c.into()), added(|c| as_polynomial(c))));
        let product = is_short.then(|| power(dotted(each(|c| c.into())), repeats));
        let field = given.0.field;
        let exponents: Option<u64> =
            conjugates.iter().map(|c| field.logarithm(c).filter(|_| styled.has_powers())).sum();
        let gathered = exponents
            .filter(|total| *total > 0)
            .map(|total| power(field.primitive(), total * repeats as u64));
        view!(
            styled,
            "working",
            degree = given.degree(),
            q = given.0.over,
            table,
            element = given.0.element.view(styled, field, None),
            orbit = self.conjugates.orbit.view(styled),
            repeats = (repeats > 1).then_some(repeats),
            trace = equalities((trace, sums, as_polynomial(&self.trace))).display(),
            norm = equalities((norm, product, gathered, as_polynomial(&self.norm))).display()
        )
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let [trace, norm] = self.names(given);
        view!(
            &super::for_answer(page, false),
            "answer",
            trace = equation(trace, &self.trace),
            norm = equation(norm, &self.norm)
        )
    }
}
