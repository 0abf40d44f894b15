//! Seeded attacks on the whole pipeline. `WORKINGS_FUZZ` lengthens them.

mod exercises;
pub(crate) mod givens;
mod mutation;
mod traces;

/// Lowers every allowance, so that a case which only the budget can stop is stopped quickly.
pub(crate) const WORK: u64 = 10_000_000;
