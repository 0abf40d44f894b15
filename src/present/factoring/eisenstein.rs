//! Eisenstein's criterion.

use super::Named;
use super::common_factor::shortened;
use crate::present::prelude::*;
use crate::trace::factoring::{Eisenstein, Shift};

impl Eisenstein {
    /// The criterion holds for `poly`, which is called `name`. It may be a shift of `original`.
    pub(super) fn view(
        &self,
        page: &Page,
        name: Formula,
        poly: &Poly,
        original: Option<Named>,
    ) -> View {
        let mut lower = Vec::new();
        for coefficient in poly.coefficients().rev().skip(1) {
            lower
                .extend((lower.len() <= 8 && !lower.contains(&coefficient)).then_some(coefficient));
        }
        let heading = match lower.len() {
            1 => "divides-one",
            9.. => "divides-all",
            _ => "divides",
        };
        let divides =
            view!(page, heading, prime = self.prime, leading = poly.leading(), name, lower);
        let square = equation(power(self.prime, 2), &self.square);
        view!(page, "criterion", divides, square, constant = poly.coefficient(0), name, original)
    }
}

impl Shift {
    pub(super) fn view(&self, page: &Page, f: Named) -> View {
        let (Self { by, shifted, criterion }, inner) = (self, sum((page.x(), &self.by)));
        let unit =
            f.poly.terms().rev().skip(1).map(|(_, c)| c).find(|c| c.is_one() || (-c).is_one());
        let pattern = power(minus(page.x(), by), f.degree());
        let put = (f.poly.weight() <= 9 && !page.brief()).then(|| substituted(f.poly, &inner));
        let result = put
            .into_iter()
            .chain([Formula::elided(shifted)])
            .fold(f.at(&inner).stated(), Relation::equals);
        let (note, prime) = (shortened(page, [shifted]), criterion.prime);
        let criterion = criterion.view(page, f.at(inner), shifted, Some(f));
        view!(page, "shift", unit, f, prime, lead = f.lead(), pattern, by, result, note, criterion)
    }
}
