//! Each topic, tested through sheets.

mod codes;
mod factoring;
mod fields;
mod fuzz;
mod lettering;
mod rings;
