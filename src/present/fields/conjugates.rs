//! The conjugates of an element, and the product over them.

use super::{in_both_forms, subfield, unreduced};
use crate::present::prelude::*;
use crate::problem::fields as given;
use crate::trace::fields::{ConjugateProduct, Conjugates, Orbit};

impl Present for Conjugates {
    fn setting(&self, _: &given::Conjugates, page: &Page) -> Option<View> {
        super::plain_setting(page)
    }

    fn statement(&self, given: &given::Conjugates, page: &Page) -> View {
        let given::Conjugates { field, element, over } = given;
        view!(
            page,
            "statement",
            element = element.as_typed(),
            field,
            subfield = subfield(*field, *over)
        )
    }

    fn hint(&self, given: &given::Conjugates, page: &Page) -> View {
        view!(page, if given.over == 2 { "hint-square" } else { "hint" }, q = given.over)
    }

    fn working(
        &self,
        given::Conjugates { field, element, .. }: &given::Conjugates,
        page: &Page,
    ) -> View {
        let table = self.table.as_ref().filter(|_| page.notation() == Notation::Power);
        let styled = &if table.is_some() { page.clone() } else { page.without_powers() };
        let is_plain = is_by_exponents(*field, element);
        let table = table.filter(|_| !is_plain).map(|table| table.view(page));
        view!(
            page,
            "working",
            table,
            element = element.view(styled, *field, None),
            orbit = self.orbit.view(styled)
        )
    }

    fn conclusion(&self, given: &given::Conjugates, page: &Page) -> View {
        let (element, subfield) = (given.element.as_typed(), subfield(given.field, given.over));
        let page = &super::for_answer(page, self.table.is_some());
        let is_plain = self.table.is_some() && is_by_exponents(given.field, &given.element);
        let conjugates = match is_plain {
            true => {
                self.orbit.conjugates.iter().map(|value| Formula::from(value).stated()).collect()
            }
            false => in_both_forms(page, &self.orbit.conjugates),
        };
        view!(
            page,
            if conjugates.len() == 1 { "answer-one" } else { "answer" },
            element,
            subfield,
            conjugates
        )
    }
}

/// Whether the element is given as a power of a primitive root, so that its conjugates need no table.
pub(super) fn is_by_exponents(field: Field, element: &given::Element) -> bool {
    element.is_power() && field.primitive() == field.alpha()
}

/// "squaring", or "raising to the power q".
pub(super) fn raising(page: &Page, q: u64) -> View {
    view!(page, if q == 2 { "squaring" } else { "raising" }, q)
}

impl Orbit {
    /// Raises an element to the power q until it comes back.
    pub(crate) fn view(&self, page: &Page) -> View {
        let (q, first) = (self.over, &self.conjugates[0]);
        let order = page.extension().filter(|_| page.has_powers()).map(Field::group_order);
        match (page.extension(), order) {
            (Some(field), None) if self.conjugates.len() > 1 => self.rows(page, field),
            (_, Some(order)) if self.conjugates.len() > 1 => {
                let cycle =
                    cycle(page, &self.conjugates, |this, next| equation(power(this, q), next));
                view!(page, "by-exponents", first, raising = raising(page, q), q, order, cycle)
            }
            _ => {
                let order = order.filter(|_| first.index() > 1);
                view!(page, "fixed", order, fixed = equation(power(first, q), first))
            }
        }
    }

    fn rows(&self, page: &Page, field: Field) -> View {
        let (q, count, is_long) = (self.over, self.conjugates.len(), field.degree() > 8);
        let is_spread = page.notation() == Notation::Polynomial && !page.brief();
        let spread = self.unreduced.as_ref().filter(|_| is_spread).map(|all| all.parts().1);
        let named = |index: usize| symbol("c").sub(index).meaning(&self.conjugates[index % count]);
        let row = |index: usize| {
            let next = Formula::from(&self.conjugates[(index + 1) % count]);
            if is_long {
                let own = raised(&named(index), q);
                let next = if index + 1 < count { next } else { named(0) };
                return Some(equation(named(index + 1), own).equals(next).row_from(2));
            }
            let own = power(&self.conjugates[index], q);
            let sides =
                spread.map(|spread| unreduced(page, &spread[index])).into_iter().chain([next]);
            let sides: Vec<_> = sides.filter(|side| !page.prints_alike(side, &own)).collect();
            (!sides.is_empty()).then(|| equalities((own, sides)).row())
        };
        let abridged = page.excerpt_of(count, 16, 200);
        let rows = abridged
            .map(row)
            .into_iter()
            .filter_map(|row| row.map_or(Some(None), |row| row.map(Some)));
        let (image, rows) = (spread.map(|_| power(root(page, field), q)), aligned(page, rows));
        let (alpha, degree) = (root(page, field), field.degree() as u64);
        let is_used = |i: &u64| {
            self.conjugates.iter().any(|c| !c.lifted().coefficient(*i as usize).is_zero())
        };
        let higher = (1..degree)
            .filter(|i| image.is_some() && degree <= 5 && q * i > degree)
            .filter(is_used)
            .map(|i| {
                let (exponent, top) = (q * i, Formula::from(field.alpha().pow(degree)).as_factor());
                let rest = (exponent % degree > 0).then(|| power(&alpha, exponent % degree));
                let split = dotted((rest, power(top, exponent / degree)));
                chain((power(&alpha, exponent), split, field.alpha().pow(exponent)))
            });
        view!(
            page,
            "rows",
            higher = higher.collect::<Vec<_>>(),
            raising = raising(page, q),
            image,
            reduction = reduction(page, field),
            abridged,
            rows,
            is_long
        )
    }
}

impl ConjugateProduct {
    /// Where the sheet has found this minimal polynomial. If it has not, the caller must find it.
    pub(super) fn earlier(&self, page: &Page) -> Option<View> {
        minimal_place(page, &self.polynomial, self.orbit.over)
    }

    /// Finds the polynomial that is called `name`, or cites the exercise that did.
    pub(crate) fn view(&self, page: &Page, name: &Formula) -> View {
        let Some(place) = self.earlier(page) else { return self.worked(page, name) };
        let result = definition(name, minimal_result(page, &self.polynomial, self.orbit.over));
        view!(page, "cited", first = self.orbit.conjugates[0], place, result)
    }

    pub(super) fn worked(&self, page: &Page, name: &Formula) -> View {
        let (name, orbit) = (name.meaning(&self.polynomial), self.orbit.view(page));
        let result = minimal_result(page, &self.polynomial, self.orbit.over);
        let Some(field) = page.extension().filter(|_| !self.multiplications.is_empty()) else {
            return view!(
                page,
                "linear",
                orbit,
                result = equalities((name, minus(page.x(), &self.orbit.conjugates[0]), result))
            );
        };
        let (is_binary, powers) = (field.characteristic() == 2, page.has_powers());
        if field.degree() > 12 || field.degree() > 8 && !powers && !page.full() {
            let product = view!(
                page,
                "too-long",
                count = self.factors.len(),
                result = definition(name, result)
            );
            return view!(page, "product", orbit, is_binary, product);
        }
        let half = field.group_order() / 2;
        let sign = (powers && !is_binary)
            .then(|| equation(-1, power(super::base_name(page, &field.primitive()), half)));
        let differences = self
            .orbit
            .conjugates
            .iter()
            .map(|c| minus(page.x(), c).bracketed())
            .collect::<Vec<_>>();
        let factors =
            self.factors.iter().map(|factor| Formula::from(factor).bracketed()).collect::<Vec<_>>();
        let factored = chain((
            name,
            (!is_binary).then(|| beside(differences)),
            beside(factors),
            page.brief().then_some(&result),
        ));
        let stages = (!page.brief()).then(|| {
            let rows = aligned(
                page,
                (0..self.multiplications.len()).map(|index| Some(self.stage(page, index, &result))),
            );
            view!(page, "multiply-out", several = self.factors.len() > 2, powers, rows)
        });
        view!(
            page,
            "product",
            orbit,
            is_binary,
            product = view!(page, "factored", sign, half, factored, stages)
        )
    }

    /// The product so far times the next factor, with like terms side by side and then added.
    fn stage(&self, page: &Page, index: usize, result: &Formula) -> Relation {
        let stage = &self.multiplications[index];
        let before = index
            .checked_sub(1)
            .map_or(&self.factors[0], |before| &self.multiplications[before].product);
        let term = |degree: usize| {
            let like =
                grouped_sum((before.coefficient(degree - 1), stage.scaled.coefficient(degree)));
            let coefficient =
                if page.prints_alike(&like, 1) { unwritten_one() } else { like.as_factor() };
            (!page.prints_alike(&like, 0)).then(|| spaced((coefficient, power(page.x(), degree))))
        };
        let collected =
            matches!(page.notation(), Notation::Power | Notation::Polynomial).then(|| {
                let middle: Vec<_> = (1..before.len()).rev().map(term).collect();
                sum((
                    power(page.x(), before.len()),
                    middle,
                    Formula::from(stage.scaled.coefficient(0)).as_factor(),
                ))
            });
        let product = beside(
            [before, &self.factors[index + 1]].map(|factor| Formula::from(factor).bracketed()),
        );
        let value = if index + 1 == self.multiplications.len() {
            result.clone()
        } else {
            (&stage.product).into()
        };
        collected.into_iter().chain([value]).fold(product.stated(), Relation::equals).indented()
    }
}

pub(super) fn minimal_place(page: &Page, polynomial: &Poly, over: u64) -> Option<View> {
    page.earlier("minimal polynomial", (polynomial.clone(), over))
}

/// Over the prime field the coefficients are numbers, in any notation.
pub(super) fn minimal_result(page: &Page, polynomial: &Poly, over: u64) -> Formula {
    match page.extension().is_some_and(|field| over != field.characteristic()) {
        true => Formula::from(polynomial).in_notation(page.notation()),
        false => as_polynomial(polynomial),
    }
}
