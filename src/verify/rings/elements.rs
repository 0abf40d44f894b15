//! The elements of a finite ring, and its tables.

use crate::algebra::Poly;
use crate::problem::rings as given;
use crate::trace::rings::Elements;
use crate::verify::{Check, Checked, Within, ensure};

impl Check for Elements {
    fn proves(&self, given::Elements { ring, tables }: &given::Elements) -> Checked {
        let (spelt, elements) = (ring.spelt_out(), &self.elements);
        let counted = spelt.domain.size() == Some(self.choices.into())
            && spelt.dimension() == Some(self.coefficients);
        ensure(counted, "the coefficients are miscounted")?;
        let distinct = elements.is_sorted_by(|a, b| a < b)
            && elements.iter().all(|element| ring.holds(element));
        ensure(
            distinct && ring.size() == Some(elements.len() as u128),
            "the list is not every element, once and in order",
        )?;
        ensure(
            self.tables.is_some() == *tables,
            "there must be tables just when they are asked for",
        )?;
        let check_table = |table: &[Vec<Poly>], operation: &dyn Fn(&Poly, &Poly) -> Poly| {
            ensure(table.len() == elements.len(), "it needs a row for each element")?;
            table.iter().zip(elements).enumerate().try_for_each(|(index, (row, a))| {
                ensure(
                    row.iter().cloned().eq(elements.iter().map(|b| operation(a, b))),
                    "an entry is wrong",
                )
                .within_nth("row", index)
            })
        };
        self.tables.iter().try_for_each(|tables| {
            check_table(&tables.sums, &|a, b| a + b).within("sums")?;
            check_table(&tables.products, &|a, b| ring.multiply(a, b)).within("products")
        })
    }
}
