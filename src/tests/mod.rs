//! Each topic, tested through sheets.

mod rings;
