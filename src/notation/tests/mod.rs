//! The readers, on what people paste and on random texts.

mod expressions;
mod fuzz;
mod limits;
mod read_back;
mod rings;
mod words;

use super::{Misread, Printer, Scope, read_ring};

fn scope(ring: &str) -> Scope {
    Scope::of(&read_ring(ring).unwrap())
}

/// The canonical spelling of what a text is read as.
fn read(scope: &Scope, text: &str) -> Result<String, Misread> {
    scope.read(text).map(|value| Printer::canonical(&scope.ring).poly(&value))
}

/// Each of the texts, which `¦` parts, must be read as `clean`.
#[track_caller]
fn alike(read: impl Fn(&str) -> Result<String, Misread>, clean: &str, texts: &str) {
    let readings = texts.split('¦').map(|text| (text.trim_matches([' ', '\n']), read(text)));
    let wrong: Vec<_> =
        readings.filter(|(_, reading)| reading.as_deref().ok() != Some(clean)).collect();
    assert!(wrong.is_empty(), "these are not read as {clean}: {wrong:#?}");
}

/// Each row is a text, the part of it that the refusal points at, and words of the message.
#[track_caller]
fn refused(read: impl Fn(&str) -> Result<String, Misread>, rows: &[(&str, &str, &[&str])]) {
    let is_right = |(text, place, words): &&(&str, &str, &[&str])| {
        read(text).is_err_and(|fault| {
            let message = format!("{}\n{}", fault.cause, fault.fix);
            text[fault.span] == **place && words.iter().all(|word| message.contains(word))
        })
    };
    let wrong: Vec<_> =
        rows.iter().filter(|row| !is_right(row)).map(|row| (row.0, read(row.0))).collect();
    assert!(wrong.is_empty(), "these are not refused as they should be: {wrong:#?}");
}
