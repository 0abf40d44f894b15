//! Lagrange interpolation.

use crate::present::prelude::*;
use crate::problem::rings as given;
use crate::trace::rings::{Basis, Interpolate, Lagrange};

/// The points that fit across a page.
const ACROSS: usize = 12;

impl Present for Interpolate {
    fn statement(&self, given: &given::Interpolate, page: &Page) -> View {
        let line = |is_first, values: &[Scalar]| across(page, is_first, values.iter().map(Some));
        let tables = given.at.chunks(ACROSS).zip(given.values.chunks(ACROSS)).enumerate().map(
            |(index, (at, values))| {
                view!(
                    page,
                    "values",
                    more = index > 0,
                    at = line(true, at),
                    values = line(false, values)
                )
            },
        );
        view!(page, "statement", count = given.at.len(), tables = paragraphs(tables))
    }

    fn hint(&self, _: &given::Interpolate, page: &Page) -> View {
        view!(page, "hint")
    }

    fn working(&self, given: &given::Interpolate, page: &Page) -> View {
        self.view(page, &page.call("f"), &given.at)
    }

    fn check_line(&self, given: &given::Interpolate, page: &Page) -> Option<View> {
        let (point, value) =
            given.at.iter().zip(&given.values).rfind(|(point, _)| !point.is_zero())?;
        (2..=6).contains(&self.polynomial.len()).then(|| {
            let own = value_at(&page.name("f"), &self.polynomial, point);
            view!(
                page,
                "check",
                sides = equalities((own, substituted(&self.polynomial, point), value))
            )
        })
    }

    fn conclusion(&self, _: &given::Interpolate, page: &Page) -> View {
        view!(page, "answer", polynomial = definition(page.call("f"), &self.polynomial))
    }
}

impl Lagrange {
    /// Builds the polynomial that is called `name`.
    pub(crate) fn view(&self, page: &Page, name: &Formula, points: &[Scalar]) -> View {
        let (count, name) = (self.vanishing.len() - 1, name.meaning(&self.polynomial));
        let Some(first) = self.bases.first() else {
            return view!(page, "zero", zero = equation(name, 0));
        };
        if count == 1 {
            return view!(page, "constant");
        }
        let (spelt, abridged) =
            (first.numerator.is_some(), page.excerpt_of(self.bases.len(), 16, 16));
        let rows = table(abridged.map(|index| {
            let Basis { point, value, numerator, denominator, weight } = &self.bases[index];
            let numerator = numerator.as_ref().map(|numerator| {
                let others = points.iter().filter(|other| *other != point).map(|other| minus(page.x(), other));
                let factors = times(others.collect::<Vec<_>>());
                if count <= 6 { equalities((factors, numerator)) } else { entry(numerator, factors) }
            });
            let at_point = entry(denominator, substituted(&self.vanishing.derivative(), point));
            row![page; point, value, Column(numerator), at_point, entry(weight, over(value, denominator))]
        }));
        let term = |basis: &Basis| {
            let numerator =
                symbol("N").sub(&basis.point).at(page.x()).meaning(basis.numerator.as_ref()?);
            Some(times((&basis.weight, numerator)))
        };
        let a = page.spare('a');
        let total = match self.bases.iter().map(term).collect::<Option<Vec<_>>>() {
            Some(terms) => {
                chain((name, grouped_sum(terms), &self.polynomial)).display().shown(page)
            }
            None => {
                let terms = pattern("\\sum_# w_#N_#(#)", (&a, &a, &a, page.x()));
                chain((name, terms, &self.polynomial)).display().supposed().shown(page)
            }
        };
        let product = (count > 4 && spelt && !page.brief()).then_some(&self.vanishing);
        let zeros = self.bases.len() < count;
        view!(
            page,
            "lagrange",
            arithmetic = arithmetic(page),
            zeros,
            product,
            abridged,
            spelt,
            rows,
            total
        )
    }
}
