//! Arithmetic in rings, and what Euclid's algorithm gives.

mod bezout;
mod calculation;
mod congruence;
mod crt;
mod divide;
mod division;
mod elements;
mod euclid;
mod inverse;
mod lagrange;
mod units;

pub(crate) use bezout::bezout;
pub(crate) use division::{division, long_division, plain_division};
pub(crate) use euclid::euclid;
pub(crate) use inverse::inverse;
pub(crate) use lagrange::lagrange;
