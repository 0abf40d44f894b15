//! The sieve that finds the monic irreducibles of one degree.

use super::pair;
use crate::present::prelude::*;
use crate::trace::factoring::Sieve;

/// "quadratics", or "polynomials of degree 7". With a count of 1 it is "quadratic".
pub(super) fn degree_name(page: &Page, degree: usize, count: usize) -> View {
    let names = ["linear", "quadratic", "cubic", "quartic", "quintic"];
    view!(page, names.get(degree - 1).unwrap_or(&"of-degree"), degree, count)
}

/// Where the sheet has found the irreducibles of a degree. If it has not, the caller must find them.
pub(super) fn sieve_place(page: &Page, degree: usize) -> Option<View> {
    page.earlier("sieve", (page.ring.clone(), degree))
}

impl Sieve {
    /// Every candidate in order, with the reducible ones crossed out.
    fn whole_list(&self, page: &Page) -> View {
        let rooted = self.with_root.iter().map(|row| {
            page.confirm(&equation(substituted(&row.polynomial, &row.root), 0));
            (&row.polynomial, Some(view!(page, "has-root", root = row.root)))
        });
        let products =
            self.products.iter().map(|row| (&row.polynomial, Some(view!(page, "is-product"))));
        let mut all: Vec<_> = rooted
            .chain(products)
            .chain(self.irreducibles.iter().map(|poly| (poly, None)))
            .collect();
        all.sort_by_key(|(poly, _)| *poly);
        let rows = all.into_iter().map(|(poly, reason)| {
            Some(row![page; if reason.is_some() { Formula::from(poly).crossed_out() } else { poly.into() }, reason])
        });
        view!(page, "whole-list", rows = table(rows))
    }

    /// If it `is_asked_for`, each root that crosses a polynomial out is shown.
    pub(super) fn view(&self, page: &Page, is_asked_for: bool) -> View {
        let (all, count) = (&self.irreducibles, self.irreducibles.len());
        let left = match count {
            ..=24 => view!(page, "listed", all),
            _ => view!(page, "counted", count, first = all[0], last = all[count - 1]),
        };
        if let Some(place) = sieve_place(page, self.degree).filter(|_| !is_asked_for) {
            return view!(
                page,
                "cited",
                place,
                count,
                kind = degree_name(page, self.degree, count),
                left
            );
        }
        let kind = degree_name(page, self.degree, 2);
        let reason =
            view!(page, if self.degree < 4 { "by-roots" } else { "by-roots-and-products" }, kind);
        let roots = (is_asked_for || page.full()).then(|| {
            if self.with_root.len() + self.products.len() + count <= 32 {
                return self.whole_list(page);
            }
            let (with_root, abridged) =
                (&self.with_root, page.excerpt_of(self.with_root.len(), 32, 200));
            let rows = table(abridged.map(|i| {
                page.confirm(&equation(
                    substituted(&with_root[i].polynomial, &with_root[i].root),
                    0,
                ));
                row![page; Formula::from(&with_root[i].polynomial).crossed_out(), with_root[i].root]
            }));
            view!(page, "roots", count = with_root.len(), abridged, rows)
        });
        let products = (!self.products.is_empty()).then(|| {
            let (all, abridged) = (&self.products, page.excerpt(self.products.len()));
            let rows = aligned(
                page,
                abridged.map(|i| {
                    equation(pair(&all[i].factor, &all[i].cofactor), &all[i].polynomial).row()
                }),
            );
            view!(page, "products", count = all.len(), abridged, rows)
        });
        view!(
            page,
            if roots.is_none() && products.is_none() { "short" } else { "sieve" },
            reason,
            roots,
            products,
            left
        )
    }
}
