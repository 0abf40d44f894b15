//! Each topic, tested through sheets.

mod fields;
mod rings;
