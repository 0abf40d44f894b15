//! Each topic, tested through sheets.
