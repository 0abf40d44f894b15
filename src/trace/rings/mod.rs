//! Arithmetic in rings, and what Euclid's algorithm gives.

mod division;
mod euclid;

pub(crate) use division::{Division, Stage};
pub(crate) use euclid::{Associate, Bezout, Euclid, Gcd, Line, Rescaled, Round, Row, Unwinding};
