//! The subfields of a finite field.

use super::pictures::lattice_figure;
use super::{base_name, subfield};
use crate::present::prelude::*;
use crate::problem::fields::Subfields as Given;
use crate::trace::fields::{Subfield, Subfields};

fn name(field: Field, degree: usize) -> Formula {
    match degree == field.degree() {
        true => field.into(),
        false => subfield(field, field.characteristic().pow(degree as u32)),
    }
}

impl Present for Subfields {
    fn setting(&self, _: &Given, page: &Page) -> Option<View> {
        super::plain_setting(page)
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(page, "statement", field = given.field)
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        view!(page, "hint", size = given.field.size())
    }

    fn working(&self, &Given { field }: &Given, page: &Page) -> View {
        let (page, p, k) = (&page.without_powers(), field.characteristic(), field.degree());
        if k == 1 {
            return view!(page, "prime-field");
        }
        let base = base_name(page, &field.primitive());
        let cells = |found: &Subfield| {
            let Subfield { degree, exponent, generator } = found;
            let share = equation(
                over(field.group_order(), u128::from(p).pow(*degree as u32) - 1),
                exponent,
            );
            Some(
                row![page; degree, name(field, *degree), share, chain((power(&base, exponent), (k <= 12).then_some(generator)))],
            )
        };
        view!(
            page,
            "working",
            size = equation(field.size(), power(p, k)),
            p,
            k,
            degrees = self.subfields.iter().map(|found| found.degree).collect::<Vec<_>>(),
            primitive = chain((&base, as_polynomial(field.primitive()))),
            n = field.group_order(),
            rows = table(self.subfields.iter().map(cells)),
            figure = lattice_figure(page, field)
        )
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let names: Vec<_> =
            self.subfields.iter().map(|found| name(given.field, found.degree)).collect();
        view!(page, if names.len() == 1 { "answer-one" } else { "answer" }, names)
    }
}
