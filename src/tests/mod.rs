//! Each topic, tested through sheets.

mod codes;
mod fields;
mod factoring;
mod rings;
