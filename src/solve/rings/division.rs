//! Division with remainder. The divisor is a non-zero integer, or has a unit as its leading
//! coefficient.

use crate::algebra::{Poly, Ring};
use crate::trace::rings::{Division, Stage};

/// The bare fact, with no tableau.
pub(crate) fn plain_division(ring: &Ring, dividend: &Poly, divisor: &Poly) -> Division {
    let (quotient, remainder) =
        ring.div_rem(dividend, divisor).expect("the caller has a divisor that divides");
    Division {
        dividend: dividend.clone(),
        divisor: divisor.clone(),
        quotient,
        remainder,
        stages: Vec::new(),
    }
}

/// A division inside other work. It has a tableau if a person would draw one.
pub(crate) fn division(ring: &Ring, dividend: &Poly, divisor: &Poly) -> Division {
    with_stages(ring, plain_division(ring, dividend, divisor), 1 << 8)
}

/// A division that is the point of the exercise. It has a tableau unless that would fill pages.
pub(crate) fn long_division(ring: &Ring, dividend: &Poly, divisor: &Poly) -> Division {
    with_stages(ring, plain_division(ring, dividend, divisor), 1 << 14)
}

fn with_stages(ring: &Ring, mut division: Division, most_cells: usize) -> Division {
    if ring.letter.is_some()
        && !ring.is_gaussian()
        && division.quotient.terms().count() * division.dividend.len() <= most_cells
    {
        let mut rest = division.dividend.clone();
        for (degree, coefficient) in division.quotient.terms().rev() {
            let subtracted = division.divisor.scaled(&coefficient).shifted(degree);
            rest = rest - &subtracted;
            division.stages.push(Stage { subtracted, rest: rest.clone() });
        }
    }
    division
}
