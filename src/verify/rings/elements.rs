//! The elements of a finite ring, and its tables.

use crate::algebra::Poly;
use crate::problem::rings as given;
use crate::trace::rings::Elements;
use crate::verify::{Check, Checked, Within, ensure_all, ensure_items};

impl Check for Elements {
    fn proves(&self, given::Elements { ring, tables }: &given::Elements) -> Checked {
        let (spelt, elements) = (ring.spelt_out(), &self.elements);
        ensure_all!(
            "the coefficients are miscounted",
            spelt.domain.size() == Some(self.choices.into()),
            spelt.dimension() == Some(self.coefficients)
        )?;
        ensure_all!(
            "the list is not every element, once and in order",
            elements.is_sorted_by(|a, b| a < b),
            elements.iter().all(|element| ring.holds(element)),
            ring.size() == Some(elements.len() as u128)
        )?;
        ensure_all!(
            "there must be tables just when they are asked for",
            self.tables.is_some() == *tables
        )?;
        let check_table = |table: &[Vec<Poly>], operation: &dyn Fn(&Poly, &Poly) -> Poly| {
            ensure_all!("it needs a row for each element", table.len() == elements.len())?;
            table.iter().zip(elements).enumerate().try_for_each(|(index, (row, a))| {
                ensure_items(
                    row.iter().cloned(),
                    elements.iter().map(|b| operation(a, b)),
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
