//! The factors of x^n - 1 and x^n + 1.

use super::Named;
use super::common_factor::shortened;
use crate::present::prelude::*;
use crate::trace::factoring::Cyclotomic;

pub(super) fn rows(page: &Page, factors: &[Cyclotomic]) -> Slot {
    let name = |order: usize| {
        let row =
            factors.iter().find(|row| row.order == order).expect("each lower order has a row");
        symbol("\\Phi").sub(order).meaning(&row.polynomial)
    };
    let row = |row: &Cyclotomic| {
        let lower: Vec<_> = row.lower.iter().copied().map(name).collect();
        let quotient = (!lower.is_empty()).then(|| fraction(&row.binomial, times(lower)));
        Some(chain((name(row.order), quotient, Formula::elided(&row.polynomial))).row())
    };
    aligned(page, factors.iter().map(row))
}

pub(super) fn view(page: &Page, f: Named, factors: &[Cyclotomic], result: &Relation) -> View {
    let heading = if f.poly.coefficient(0).is_one() { "plus" } else { "minus" };
    let note = shortened(page, factors.iter().map(|row| &row.polynomial));
    view!(
        page,
        "cyclotomic",
        plan = view!(page, heading, f, n = f.degree()),
        note,
        rows = rows(page, factors),
        result
    )
}
