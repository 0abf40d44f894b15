//! Views of arithmetic in rings, and of what Euclid's algorithm gives.

mod bezout;
mod calculation;
mod congruence;
mod crt;
mod divide;
mod division;
mod elements;
mod euclid;
mod evaluate;
mod gcd;
mod interpolate;
mod inverse;
mod residue_power;
mod units;

use crate::algebra::Poly;

/// Whether it is a negative integer, or starts with a negative rational coefficient.
pub(super) fn is_negative(value: &Poly) -> bool {
    !value.domain().is_finite()
        && value.leading().to_rational().is_some_and(|leading| leading < 0.into())
}

/// An integer without its sign.
pub(super) fn size(value: &Poly) -> Poly {
    if is_negative(value) { -value } else { value.clone() }
}
