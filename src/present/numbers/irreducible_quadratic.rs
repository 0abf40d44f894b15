//! Whether an element of Z\[√d\] is irreducible.

use std::collections::BTreeSet;

use super::quadratic::{quotient, worked_norm};
use crate::algebra::quadratic::search_bound;
use crate::present::prelude::*;
use crate::problem::numbers::IrreducibleQuadratic as Given;
use crate::trace::Proof;
use crate::trace::numbers::{IrreducibleQuadratic, NormSearch};

/// a² - db².
fn norm_form(d: i64) -> Formula {
    sum((symbol("a^2"), times((-d, symbol("b^2")))))
}

/// The norms of this size: with both signs, if a norm can be negative.
fn signed(d: i64, size: impl Into<Formula>) -> Formula {
    if d > 0 { pattern("\\pm #", size.into()) } else { size.into() }
}

impl Present for IrreducibleQuadratic {
    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(page, "statement", f = page.given("f", &given.f))
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        view!(page, "hint", form = norm_form(given.d))
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let (f, d) = (&given.f, given.d);
        let argument = match self {
            Self::NormZeroOrOne if f.is_zero() => return view!(page, "zero"),
            Self::NormZeroOrOne => view!(page, "unit"),
            Self::PrimeNorm => view!(page, "prime-norm", size = given.size),
            Self::FactorByNorm { factor, cofactor } => view!(
                page,
                "factor",
                norm = worked_norm(page, factor),
                quotient = quotient(page, f, factor),
                other = worked_norm(page, cofactor)
            ),
            Self::NoFactorByNorm { unit, searches } => {
                let abridged = page.excerpt_of(searches.len(), 8, 64);
                let each = abridged.map(|index| searches[index].view(given, unit.as_ref(), page));
                let norms = searches.iter().map(|search| signed(d, search.norm)).collect();
                let unit = unit
                    .as_ref()
                    .map(|unit| view!(page, "bounding-unit", unit, norm = worked_norm(page, unit)));
                view!(
                    page,
                    "no-factor",
                    norms = with_dots(norms, 12, 6),
                    unit,
                    abridged,
                    each = paragraphs(each.into_iter().flatten())
                )
            }
        };
        view!(
            page,
            "working",
            form = norm_form(d),
            units = signed(d, 1),
            norm = worked_norm(page, f),
            argument
        )
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        match self {
            Self::FactorByNorm { factor, cofactor } => view!(
                page,
                "reducible",
                product = equation(&given.f, times_in_full((factor, cofactor)))
            ),
            _ => view!(
                page,
                if self.answer(given).irreducible { "irreducible" } else { "not-irreducible" },
                f = given.f
            ),
        }
    }
}

impl NormSearch {
    fn view(&self, given: &Given, unit: Option<&Poly>, page: &Page) -> View {
        let (d, norm) = (given.d, signed(given.d, self.norm));
        let sought = equation(norm_form(d), &norm).supposed();
        if let Some(n) = self.modulus {
            let value = |a: u64, b: u64| (a * a + (n - d.rem_euclid(n as i64) as u64) * b * b) % n;
            let values: BTreeSet<_> =
                (0..n).flat_map(|a| (0..n).map(move |b| value(a, b))).collect();
            let wanted = BTreeSet::from([self.norm % n, (n - self.norm % n) % n]);
            return view!(
                page,
                "none-modulo",
                norm,
                n,
                form = norm_form(d),
                values = Vec::from_iter(values),
                wanted = Vec::from_iter(wanted)
            );
        }
        let bound = search_bound(d, self.norm, unit);
        let abridged = page.excerpt_of(self.elements.len(), 8, 64);
        let rows = aligned(
            page,
            abridged.map(|index| quotient(page, &given.f, &self.elements[index]).row()),
        );
        let heading = match bound {
            _ if !self.elements.is_empty() => "none-divides",
            Some(0) if d < 0 => "no-square",
            _ => "no-element",
        };
        let elements = with_dots(self.elements.iter().map(Formula::from).collect(), 12, 6);
        view!(page, heading, sought, norm, bound, by_unit = d > 0, elements, rows)
    }
}
