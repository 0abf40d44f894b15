//! The lattice of a field's subfields, and the circle of exponents with its cosets.

use std::f64::consts::TAU;

use super::subfield;
use crate::algebra::integers;
use crate::present::prelude::*;
use crate::trace::fields::Cosets;

/// It is drawn once on a sheet, for a field with a subfield that is neither the least nor the whole.
pub(super) fn lattice(page: &Page, field: Field) -> Option<View> {
    let figure = lattice_figure(page, field)?;
    Some(view!(page, "lattice", field, p = field.characteristic(), degree = field.degree(), figure))
}

pub(super) fn lattice_figure(page: &Page, field: Field) -> Option<Slot> {
    let degree = field.degree() as u64;
    let degrees: Vec<_> = (1..=degree).filter(|d| degree.is_multiple_of(*d)).collect();
    if !(3..=8).contains(&degrees.len())
        || page.brief()
        || page.earlier("lattice", field.size()).is_some()
    {
        return None;
    }
    let level = |d: u64| integers::factorise(d).iter().map(|(_, power)| power).sum::<u32>();
    let node = |&d: &u64| {
        let row: Vec<_> = degrees.iter().filter(|&&other| level(other) == level(d)).collect();
        let offset = row.iter().position(|&&other| other == d).unwrap_or(0) as f64
            - (row.len() - 1) as f64 / 2.0;
        let name = if d == degree {
            field.into()
        } else {
            subfield(field, field.characteristic().pow(d as u32))
        };
        (2.4 + 2.4 * offset, 1.2 * f64::from(level(d)), name)
    };
    let pairs = (0..degrees.len()).flat_map(|low| (0..degrees.len()).map(move |high| (low, high)));
    let edges = pairs.filter(|&(low, high)| {
        degrees[high].is_multiple_of(degrees[low])
            && integers::is_prime(degrees[high] / degrees[low])
    });
    Some(diagram(page, degrees.iter().map(node).collect(), edges.collect(), false))
}

pub(super) fn circle(page: &Page, &Cosets { q, n, .. }: &Cosets) -> Option<View> {
    let radius = 1.0 + n as f64 / 12.0;
    let node = |j: u64| {
        let angle = TAU * j as f64 / n as f64;
        (radius * (1.0 + angle.sin()), radius * (1.0 + angle.cos()), Formula::from(j))
    };
    let arrows = (0..n)
        .map(|j| (j as usize, integers::multiply_mod(j, q, n) as usize))
        .filter(|(from, to)| from != to);
    ((5..=21).contains(&n) && q % n != 1 && !page.brief()).then(|| {
        view!(
            page,
            "circle",
            n,
            q,
            figure = diagram(page, (0..n).map(node).collect(), arrows.collect(), true)
        )
    })
}
