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
