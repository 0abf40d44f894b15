//! Arithmetic in rings, and what Euclid's algorithm gives.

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

pub(crate) use bezout::bezout;
pub(crate) use calculation::power;
pub(crate) use division::{division, long_division, plain_division};
pub(crate) use euclid::euclid;
pub(crate) use interpolate::lagrange;
pub(crate) use inverse::inverse;
