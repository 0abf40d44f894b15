//! x^q - x by Fermat's little theorem, and x^n - 1 by its cyclotomic cosets.

use super::{Named, cyclotomic, field_size};
use crate::present::prelude::*;
use crate::trace::factoring::{CosetGcd, CosetSplit, Cyclotomic};

pub(super) fn every_root(page: &Page, f: Named, result: &Relation) -> View {
    let (a, has_zero) = (page.spare('a'), f.poly.coefficient(0).is_zero());
    let law = equation(power(&a, f.degree()), if has_zero { a } else { 1.into() }).supposed();
    view!(
        page,
        if has_zero { "every-element" } else { "every-unit" },
        law,
        f,
        count = f.degree(),
        result
    )
}

impl CosetSplit {
    pub(super) fn view(&self, page: &Page, f: Named, result: &Relation) -> View {
        let name = |row: &Cyclotomic| symbol("\\Phi").sub(row.order);
        let rows = table(self.factors.iter().map(|row| {
            let cosets: Vec<_> = self.of_order(row.order).collect();
            let heading = if cosets.len() == 1 { "irreducible" } else { "several" };
            let verdict =
                view!(page, heading, number = number(page, cosets.len()), degree = cosets[0].len());
            let cosets: Vec<_> = cosets.iter().map(|members| symbol("K").sub(members[0])).collect();
            Some(row![page; row.order, cosets, name(row), verdict])
        }));
        let cosets = self.cosets.view(page);
        let steps = paragraphs(self.separations.iter().map(
            |CosetGcd { whole, coset, constant, common, cofactor }| {
                let own = self.factors.iter().find(|row| row.polynomial == *whole);
                let whole = own.map_or(Formula::elided(whole), |row| name(row).meaning(whole));
                let (gcd, product) = (
                    gcd(&whole, self.separator(*coset, constant)),
                    times([&common.gcd, cofactor].map(Formula::elided)),
                );
                let euclid = common.euclid.as_ref().filter(|euclid| {
                    page.full()
                        || !page.brief() && self.separations.len() <= 2 && !euclid.rounds.is_empty()
                });
                view!(
                    page,
                    "separation",
                    coset = symbol("K").sub(self.cosets.cosets[*coset][0]),
                    theta = definition(
                        symbol("\\theta"),
                        Formula::elided(&self.separator(*coset, &constant.domain().zero()))
                    ),
                    constant = definition(page.spare('c'), constant),
                    gcd = equation(gcd, Formula::elided(&common.gcd)),
                    euclid = euclid.map(|euclid| euclid.view(page)),
                    product = equation(whole, product),
                )
            },
        ));
        let (q, steps) = (
            field_size(page),
            steps.map(|steps| view!(page, "separations", q = field_size(page), steps)),
        );
        view!(
            page,
            "cosets",
            f,
            n = f.degree(),
            q,
            cosets,
            rows,
            polynomials = cyclotomic::rows(page, &self.factors),
            steps,
            result
        )
    }
}
