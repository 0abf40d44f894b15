//! Arithmetic in rings, and what Euclid's algorithm gives.

mod bezout;
mod division;
mod euclid;
