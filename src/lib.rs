//! Worked solutions, proved right.
mod algebra;
mod render;
