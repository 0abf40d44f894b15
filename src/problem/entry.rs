//! A key's value as it was typed, whether in a sheet, after a flag or in a saved trace.

use std::ops::Range;

use super::{Place, Refusal};
use crate::notation::{Misread, read_list, split_list};

#[derive(Clone, Debug)]
pub(crate) enum Input {
    /// Numbers and booleans are kept as text too, so that `0011` loses nothing.
    Text(String),
    List(Vec<Entry>),
    Table(Vec<Setting>),
}

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(crate) input: Input,
    /// Bytes of the source.
    pub(crate) span: Range<usize>,
    /// Where the text starts in the source, if it stands there as it is but for its escapes.
    pub(crate) verbatim_at: Option<usize>,
    /// Where each escape ends: in the text, and in the source counting from `verbatim_at`.
    pub(crate) escapes: Vec<(usize, usize)>,
}

/// A key with its value.
#[derive(Clone, Debug)]
pub(crate) struct Setting {
    pub(crate) key: String,
    pub(crate) key_span: Range<usize>,
    pub(crate) entry: Entry,
}

impl Entry {
    /// A text that stands in the source as it is.
    pub(crate) fn verbatim(text: &str, start: usize) -> Self {
        Self {
            input: Input::Text(text.into()),
            span: start..start + text.len(),
            verbatim_at: Some(start),
            escapes: Vec::new(),
        }
    }

    pub(crate) fn from_json(value: &serde_json::Value) -> Self {
        use serde_json::Value;
        let setting = |(key, value): (&String, _)| Setting {
            key: key.clone(),
            key_span: 0..0,
            entry: Self::from_json(value),
        };
        let input = match value {
            Value::String(text) => Input::Text(text.clone()),
            Value::Array(items) => Input::List(items.iter().map(Self::from_json).collect()),
            Value::Object(table) => Input::Table(table.iter().map(setting).collect()),
            Value::Null | Value::Bool(_) | Value::Number(_) => Input::Text(value.to_string()),
        };
        Self { input, span: 0..0, verbatim_at: None, escapes: Vec::new() }
    }

    /// The place in the source of some bytes of the text.
    pub(crate) fn locate(&self, within: Range<usize>) -> Range<usize> {
        let place =
            |start| start + self.typed_offset(within.start)..start + self.typed_offset(within.end);
        self.verbatim_at.map_or(self.span.clone(), place)
    }

    /// How many escapes end at or before an offset of the text.
    fn escapes_to(&self, offset: usize) -> usize {
        self.escapes.partition_point(|(end, _)| *end <= offset)
    }

    fn typed_offset(&self, offset: usize) -> usize {
        let last = self.escapes[..self.escapes_to(offset)].last();
        last.map_or(offset, |(end, typed)| typed + offset - end)
    }

    pub(crate) fn refusal(&self, cause: impl Into<String>, fix: impl Into<String>) -> Refusal {
        Refusal::new(Place::Span(self.span.clone()), cause, fix)
    }

    pub(crate) fn misread(&self, fault: Misread) -> Refusal {
        Refusal::new(Place::Span(self.locate(fault.span)), fault.cause, fault.fix)
    }

    pub(crate) fn text(&self) -> Result<&str, Refusal> {
        match &self.input {
            Input::Text(text) => Ok(text),
            Input::List(_) | Input::Table(_) => {
                Err(self.refusal("this must be a single value", "write one value in quotes"))
            }
        }
    }

    pub(super) fn part(&self, text: &str, within: Range<usize>) -> Self {
        let (span, typed_start) = (self.locate(within.clone()), self.typed_offset(within.start));
        let inner = &self.escapes[self.escapes_to(within.start)..self.escapes_to(within.end)];
        Self {
            escapes: inner
                .iter()
                .map(|(end, typed)| (end - within.start, typed - typed_start))
                .collect(),
            input: Input::Text(text[within].into()),
            verbatim_at: self.verbatim_at.map(|_| span.start),
            span,
        }
    }

    /// The items of an array, or of a text with commas between them.
    pub(crate) fn items(&self) -> Result<Vec<Self>, Refusal> {
        match &self.input {
            Input::List(items) => Ok(items.clone()),
            Input::Text(text) => {
                let items = read_list(text).map_err(|fault| self.misread(fault))?;
                Ok(items.into_iter().map(|item| self.part(text, item)).collect())
            }
            Input::Table(_) => {
                Err(self.refusal("this must be a list", "write it as [\"a\", \"b\"]"))
            }
        }
    }

    /// The settings of a table, or of a text such as `f = x + 1, g = x`.
    pub(crate) fn settings(&self) -> Result<Vec<Setting>, Refusal> {
        if let Input::Table(settings) = &self.input {
            return Ok(settings.clone());
        }
        let setting = |item: Self| {
            let text = item.text()?;
            let fault = || {
                item.refusal(
                    "this must be a table of names and values",
                    "write it as { f = \"x + 1\" }",
                )
            };
            let at = text.find('=').ok_or_else(fault)?;
            let entry = item.part(text, at + 1..text.len());
            Ok(Setting { key: text[..at].trim().into(), key_span: item.locate(0..at), entry })
        };
        match &self.input {
            Input::Text(text) => {
                split_list(text).into_iter().map(|item| setting(self.part(text, item))).collect()
            }
            _ => self.items()?.into_iter().map(setting).collect(),
        }
    }

    pub(crate) fn flag(&self) -> Result<bool, Refusal> {
        match self.text()?.trim().to_ascii_lowercase().as_str() {
            "true" | "yes" => Ok(true),
            "false" | "no" => Ok(false),
            _ => Err(self.refusal("this must be true or false", "write `true` or `false`")),
        }
    }

    /// The value of whichever name was typed.
    pub(crate) fn one_of<T: Copy>(&self, key: &str, named: &[(&str, T)]) -> Result<T, Refusal> {
        let typed = self.text()?;
        let found = named.iter().find(|(name, _)| super::kind::same_name(typed, name));
        found.map(|(_, value)| *value).ok_or_else(|| {
            let names: Vec<&str> = named.iter().map(|(name, _)| *name).collect();
            self.refusal(
                format!("`{typed}` is not a known {key}"),
                crate::report::suggestion(typed, &names),
            )
        })
    }
}
