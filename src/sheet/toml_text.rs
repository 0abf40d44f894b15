//! From TOML to settings that know their places.

use std::ops::Range;
use std::sync::Arc;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::problem::{Entry, Input, Setting};
use crate::report::{Diagnostic, Error, Source};

pub(super) fn settings(source: &Arc<Source>) -> Result<Vec<Setting>, Error> {
    settings_in(source, 0..source.text.len())
}

/// The settings that some bytes of a source hold. Every span counts from the start of the source.
pub(super) fn settings_in(
    source: &Arc<Source>,
    within: Range<usize>,
) -> Result<Vec<Setting>, Error> {
    let reader = Reader { text: &source.text, start: within.start };
    let (table, errors) = DeTable::parse_recoverable(&source.text[within]);
    let diagnose = |error: &toml::de::Error| {
        let fix = "write each line as `key = \"value\"`, with each exercise under `[[exercise]]`";
        Diagnostic::new(error.message(), fix).at(source, reader.place(error.span().unwrap_or(0..0)))
    };
    match errors[..] {
        [] => Ok(reader.table(table.into_inner())),
        _ => Err(errors.iter().map(diagnose).collect::<Vec<_>>().into()),
    }
}

struct Reader<'a> {
    text: &'a str,
    start: usize,
}

impl Reader<'_> {
    fn place(&self, span: Range<usize>) -> Range<usize> {
        self.start + span.start..self.start + span.end
    }

    fn table(&self, table: DeTable) -> Vec<Setting> {
        let setting = |(key, value): (Spanned<_>, _)| Setting {
            key_span: self.place(key.span()),
            key: String::from(key.into_inner()),
            entry: self.entry(value),
        };
        let mut settings: Vec<Setting> = table.into_iter().map(setting).collect();
        settings.sort_by_key(|setting| setting.key_span.start);
        settings
    }

    fn entry(&self, value: Spanned<DeValue>) -> Entry {
        let span = self.place(value.span());
        let (input, verbatim_at) = match value.into_inner() {
            DeValue::Array(items) => {
                (Input::List(items.into_iter().map(|item| self.entry(item)).collect()), None)
            }
            DeValue::Table(table) => (Input::Table(self.table(table)), None),
            DeValue::String(string) => {
                let start = verbatim_start(&string, self.text, span.clone());
                (Input::Text(string.into()), start)
            }
            DeValue::Integer(_)
            | DeValue::Float(_)
            | DeValue::Boolean(_)
            | DeValue::Datetime(_) => {
                let typed = &self.text[span.clone()];
                (Input::Text(typed.replace('_', "")), (!typed.contains('_')).then_some(span.start))
            }
        };
        Entry { input, span, verbatim_at }
    }
}

/// Where a string's content starts, if no escape has changed it.
fn verbatim_start(content: &str, text: &str, span: Range<usize>) -> Option<usize> {
    let typed = &text[span.clone()];
    let quotes = if typed.starts_with("\"\"\"") || typed.starts_with("'''") { 3 } else { 1 };
    let inside = typed.get(..typed.len().checked_sub(quotes)?)?;
    inside.ends_with(content).then(|| span.start + inside.len() - content.len())
}
