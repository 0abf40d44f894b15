//! From TOML to settings that know their places.

mod scan;
mod strings;
#[cfg(test)]
mod tests;
mod values;

use std::ops::Range;
use std::sync::Arc;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::problem::{Entry, Input, Setting};
use crate::report::{Diagnostic, Error, Source};

/// Past this many slips a file is unlikely to be a sheet at all.
const MOST_SLIPS: usize = 50;
const USUAL_FIX: &str =
    "write each line as `key = \"value\"`, with each exercise under `[[exercise]]`";

/// A place where a text is not TOML.
struct Slip {
    span: Range<usize>,
    cause: String,
    fix: String,
}

impl Slip {
    fn new(span: Range<usize>, cause: impl Into<String>, fix: impl Into<String>) -> Self {
        Self { span, cause: cause.into(), fix: fix.into() }
    }
}

pub(crate) fn settings(source: &Arc<Source>) -> Result<Vec<Setting>, Error> {
    read(&source.text).map_err(|slips| {
        let diagnose = |slip: Slip| Diagnostic::new(slip.cause, slip.fix).at(source, slip.span);
        slips.into_iter().take(MOST_SLIPS).map(diagnose).collect::<Vec<_>>().into()
    })
}

/// The parser gives only the structure. Each value is read from its place in the text, so a value
/// that TOML forbids and that has one meaning can be masked from the parser.
fn read(text: &str) -> Result<Vec<Setting>, Vec<Slip>> {
    if let Ok(table) = DeTable::parse(text) {
        return Ok(table_settings(table.into_inner(), text));
    }
    let masked = scan::mask(text)?;
    match DeTable::parse_recoverable(&masked) {
        (table, errors) if errors.is_empty() => Ok(table_settings(table.into_inner(), text)),
        (_, errors) => Err(structural_slips(&errors, text, &masked)),
    }
}

/// The first error of each table, since a header that is missing repeats every key below it.
fn structural_slips(errors: &[toml::de::Error], text: &str, masked: &str) -> Vec<Slip> {
    let mut slips = Vec::<Slip>::new();
    let mut errors: Vec<_> =
        errors.iter().map(|error| (error.span().unwrap_or(0..0), error.message())).collect();
    errors.sort_by_key(|(span, _)| span.start);
    let mut checked = 0;
    for (span, message) in errors {
        let span = text.floor_char_boundary(span.start)..text.ceil_char_boundary(span.end);
        let is_header = |line: &str| line.trim_start().starts_with('[');
        let between = &masked[std::mem::replace(&mut checked, span.start)..span.start];
        if !slips.is_empty() && !between.lines().skip(1).any(is_header) {
            continue;
        }
        let (key, line) =
            (&text[span.clone()], masked[..span.start].rsplit('\n').next().unwrap_or(""));
        slips.push(match (message.starts_with("duplicate key"), is_header(line)) {
            (true, false) => Slip::new(
                span,
                format!("duplicate key: `{key}` is set twice"),
                "remove one, or start a new exercise with the line `[[exercise]]`",
            ),
            (true, true) => Slip::new(
                span,
                format!("duplicate key: `{key}` has already been started as another kind of table, or as a single one"),
                "write `[defaults]` once, `[[exercise]]` before each exercise, and `[[exercise.part]]` before each of its parts",
            ),
            (false, _) => Slip::new(span, message, USUAL_FIX),
        });
    }
    slips
}

fn table_settings(table: DeTable, text: &str) -> Vec<Setting> {
    let setting = |(key, value): (Spanned<_>, _)| Setting {
        key_span: key.span(),
        key: String::from(key.into_inner()),
        entry: entry(value, text),
    };
    let mut settings: Vec<Setting> = table.into_iter().map(setting).collect();
    settings.sort_by_key(|setting| setting.key_span.start);
    settings
}

fn entry(value: Spanned<DeValue>, text: &str) -> Entry {
    let span = value.span();
    let input = match value.into_inner() {
        DeValue::Array(items) => {
            Input::List(items.into_iter().map(|item| entry(item, text)).collect())
        }
        DeValue::Table(table) => Input::Table(table_settings(table, text)),
        _ => return strings::entry(&text[span.clone()], span.start),
    };
    Entry { input, span, verbatim_at: None, escapes: Vec::new() }
}
