//! Reads an answer: its fields, and the values and lists in them.

mod finish;
mod labels;
mod part;
mod reader;

pub(super) use finish::Finish;
pub(super) use labels::field_named;
pub(super) use part::Part;
pub(super) use reader::Reader;

use super::finding::{Finding, Found, Judged};
use super::scripts::Response;
use super::setting::Setting;
use super::text;
use crate::algebra::budget;
use crate::notation::plain_text;
use crate::problem::Kind;

/// The work of cleaning and parsing a byte.
const BYTE: u64 = 200;

/// The fields of an answer. A judge takes each in turn, so that none goes unchecked.
pub(super) struct Answer {
    parts: Vec<Part>,
    /// What was given without the name of a field.
    bare: Option<String>,
}

impl Answer {
    pub(super) fn read(response: &Response, kind: &Kind, setting: &Setting) -> Found<Self> {
        let mut answer = Self { parts: Vec::new(), bare: None };
        for (label, typed) in &response.answer {
            budget::spend(BYTE * typed.len() as u64);
            let lines: Vec<String> = typed.lines().map(plain_text).collect();
            let lines = lines.iter().map(|line| text::unpunctuated(line));
            let clean = lines.filter(|line| !line.is_empty()).collect::<Vec<_>>().join("; ");
            let Some(label) = label else {
                labels::fields(&clean, kind, setting)
                    .for_each(|(field, text)| answer.add(field, text));
                continue;
            };
            let unknown = || Finding::unreadable(format!("the answer has no field `{label:.40}`"));
            answer.add(Some(labels::field(label, kind, setting).ok_or_else(unknown)?), &clean);
        }
        Ok(answer)
    }

    /// A field that is given twice becomes a list.
    fn add(&mut self, field: Option<&'static str>, text: &str) {
        let known = match field {
            Some(field) => self.parts.iter_mut().find(|p| p.field == field).map(|p| &mut p.text),
            None => self.bare.as_mut(),
        };
        match (known, field) {
            (Some(known), _) => known.extend(["; ", text]),
            (None, Some(field)) => self.parts.push(Part::new(field, text)),
            (None, None) => self.bare = Some(text.to_owned()),
        }
    }

    pub(super) fn bare(&self) -> Option<&str> {
        self.bare.as_deref()
    }

    pub(super) fn has(&self, field: &str) -> bool {
        self.parts.iter().any(|part| part.field == field)
    }

    /// Takes what has no name for this field.
    pub(super) fn assign(&mut self, field: &'static str) {
        if let Some(bare) = self.bare.take() {
            self.add(Some(field), &bare);
        }
    }

    /// Shares out what has no name among these fields, if `cut` gives a piece for each.
    pub(super) fn spread(&mut self, fields: &[&'static str], cut: impl Fn(&str) -> Vec<&str>) {
        if let Some(bare) = self.bare.take_if(|bare| cut(bare).len() == fields.len()) {
            fields.iter().zip(cut(&bare)).for_each(|(field, text)| self.add(Some(field), text));
        }
    }

    pub(super) fn take(&mut self, field: &str) -> Option<Part> {
        let at = self.parts.iter().position(|part| part.field == field)?;
        Some(self.parts.remove(at))
    }

    pub(super) fn need(&mut self, field: &'static str) -> Found<Part> {
        self.take(field).ok_or(Finding::Missing(field))
    }

    /// The field that a bare value stands for.
    pub(super) fn main(&mut self, field: &'static str) -> Found<Part> {
        self.assign(field);
        self.need(field)
    }

    /// Checks a field, if it is given.
    pub(super) fn check(&mut self, field: &str, check: impl FnOnce(&Part) -> Judged) -> Judged {
        self.take(field).map_or(Ok(()), |part| check(&part))
    }

    /// An answer is right or incomplete only if all of it has been understood.
    pub(super) fn conclude(self, judged: Judged) -> Judged {
        match (judged, self.bare, self.parts.first()) {
            (Ok(()) | Err(Finding::Missing(_)), Some(bare), _) => Err(Finding::unreadable(
                format!("`{bare:.60}` is not named as a field of the answer"),
            )),
            (Ok(()), _, Some(part)) => {
                Err(Finding::unreadable(format!("`{}` was not asked for", part.field)))
            }
            (judged, ..) => judged,
        }
    }
}
