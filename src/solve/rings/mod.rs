//! Arithmetic in rings, and what Euclid's algorithm gives.

mod bezout;
mod division;
mod euclid;

pub(crate) use bezout::bezout;
pub(crate) use division::{division, long_division, plain_division};
pub(crate) use euclid::euclid;
