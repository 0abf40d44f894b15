//! The elements of a finite ring.

use crate::present::prelude::*;
use crate::problem::rings as given;
use crate::trace::rings::Elements;

/// The polynomial that the elements are remainders by, if there is one.
fn modulus(page: &Page) -> Option<Formula> {
    let of_field = page.extension().map(|field| Formula::at_root(field, &field.modulus()));
    page.ring.modulus.as_ref().map(Formula::from).or(of_field)
}

impl Present for Elements {
    fn statement(&self, given: &given::Elements, page: &Page) -> View {
        view!(page, "statement", tables = given.tables)
    }

    fn hint(&self, _: &given::Elements, page: &Page) -> View {
        let letter = if page.has_letter() { page.x() } else { page.name("alpha") };
        let form =
            (self.coefficients > 1).then(|| general(&page.name("a"), &letter, self.coefficients));
        modulus(page).map_or_else(
            || view!(page, "residues"),
            |modulus| view!(page, "remainders", modulus, form),
        )
    }

    fn working(&self, given: &given::Elements, page: &Page) -> View {
        let Self { choices, coefficients, .. } = *self;
        let count =
            (coefficients > 1).then(|| equation(power(choices, coefficients), self.elements.len()));
        let reducing = self.tables.as_ref().map(|_| match (modulus(page), page.extension()) {
            (Some(modulus), Some(field)) if !page.has_letter() => {
                view!(page, "reduce-in-field", modulus, p = field.characteristic())
            }
            (Some(modulus), _) => view!(page, "reduce", modulus, arithmetic = arithmetic(page)),
            (None, _) => view!(
                page,
                "reduce",
                modulus = page.ring.domain.modulus(),
                arithmetic = None::<View>
            ),
        });
        view!(
            page,
            "working",
            plan = self.hint(given, page),
            choices,
            coefficients,
            count,
            reducing
        )
    }

    fn conclusion(&self, _: &given::Elements, page: &Page) -> View {
        let elements = &self.elements;
        let grid = |entries: &[Vec<Poly>], operation: fn([&Poly; 2]) -> Formula| {
            let rows = elements.iter().zip(entries).map(|(a, line)| {
                let cells = elements
                    .iter()
                    .zip(line)
                    .map(|(b, value)| entry(value, operation([a, b])).shown(page));
                Some([a.shown(page)].into_iter().chain(cells).collect())
            });
            headed_table(page, elements, rows)
        };
        let tables = self.tables.as_ref().map(|tables| {
            let (sums, products) =
                (grid(&tables.sums, |pair| sum(pair)), grid(&tables.products, |pair| times(pair)));
            view!(page, "tables", sums, products)
        });
        view!(page, "answer", count = elements.len(), elements, tables)
    }
}
