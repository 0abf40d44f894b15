//! A greatest common divisor, with its associates.

use crate::present::prelude::*;
use crate::problem::rings as given;
use crate::trace::rings::Gcd;

/// `gcd(f, g)`: by name for polynomials, and by value for integers.
pub(super) fn gcd_of(page: &Page, f: &Poly, g: &Poly) -> Formula {
    match page.has_letter() {
        true if page.ring.is_gaussian() => {
            symbol("\\gcd").at((f, g)).meaning(page.ring.gaussian_gcd(f, g))
        }
        true => gcd(page.name("f").meaning(f), page.name("g").meaning(g)),
        false => gcd(f, g),
    }
}

/// `f(x) = ...` and `g(x) = ...`, as the question has them.
pub(super) fn givens(page: &Page, f: &Poly, g: &Poly) -> [Supposition; 2] {
    [("f", f), ("g", g)].map(|(key, value)| definition(page.call(key), page.given(key, value)))
}

impl Present for Gcd {
    fn statement(&self, given::Gcd { f, g, all, .. }: &given::Gcd, page: &Page) -> View {
        let gcd = gcd_of(page, f, g);
        if !page.has_polynomials() {
            return view!(page, "statement-integers", gcd, gaussian = page.has_letter(), all);
        }
        let [f, g] = givens(page, f, g);
        view!(page, "statement", gcd, f, g, all)
    }

    fn hint(&self, _: &given::Gcd, page: &Page) -> View {
        self.euclid.hint(page)
    }

    fn working(&self, _: &given::Gcd, page: &Page) -> View {
        let (euclid, gcd) = (self.euclid.view(page), &self.euclid.gcd);
        let associates = (self.associates.len() > 1).then(|| {
            let rows = self.associates.iter().map(|associate| {
                Some(row![page; associate.unit, entry(&associate.value, times((&associate.unit, gcd)))])
            });
            match page.has_letter() {
                true => view!(page, "associates", gcd, gaussian = page.ring.is_gaussian(), rows = table(rows)),
                false => view!(page, "signs", gcd),
            }
        });
        view!(page, "working", euclid, associates)
    }

    fn conclusion(&self, given: &given::Gcd, page: &Page) -> View {
        let gcd = equation(gcd_of(page, &given.f, &given.g), &self.euclid.gcd);
        let all: Vec<_> = self.associates.iter().map(|associate| &associate.value).collect();
        view!(page, "answer", gcd, several = given.all && all.len() > 1, asked = given.all, all)
    }
}
