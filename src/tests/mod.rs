//! Each topic, tested through sheets.

mod codes;
mod factoring;
mod fields;
mod fixes;
mod fuzz;
mod lettering;
mod reading;
mod rings;
