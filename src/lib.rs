//! Worked solutions, proved right.
mod algebra;
