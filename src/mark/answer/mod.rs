//! Reads an answer: its fields, and the values and lists in them.

pub(super) mod asides;
mod finish;
mod labels;
mod part;
mod reader;
mod sentences;

pub(super) use finish::Finish;
pub(crate) use labels::field_named;
pub(super) use part::Part;
pub(super) use reader::Reader;

use super::finding::{Finding, Found, Judged};
use super::response::Response;
use super::setting::Setting;
use super::text;
use crate::algebra::budget;
use crate::problem::{Kind, Stated};

/// The work of cleaning and parsing a byte.
const BYTE: u64 = 200;

/// The fields of an answer. A judge takes each in turn, so that none goes unchecked.
#[derive(Clone)]
pub(super) struct Answer {
    kind: &'static Kind,
    parts: Vec<Part>,
    /// What was given without the name of a field.
    bare: Option<String>,
    /// Whether something is passed over that may hold the answer.
    is_abridged: bool,
    /// Whether the fields go by none of the letters that the question has for them.
    pub(super) has_own_labels: bool,
    /// Each field that a judge has taken.
    taken: Vec<Part>,
}

impl Answer {
    pub(super) fn read(response: &Response, kind: &'static Kind, setting: &Setting) -> Found<Self> {
        let mut answer = Self {
            kind,
            parts: Vec::new(),
            bare: None,
            is_abridged: false,
            has_own_labels: false,
            taken: Vec::new(),
        };
        for (label, typed) in &response.answer {
            budget::spend(BYTE * typed.len() as u64);
            let sentences::Statement { text: clean, is_abridged } =
                sentences::read(typed, kind, setting);
            answer.is_abridged |= is_abridged;
            let words = || clean.split(|c: char| !c.is_alphanumeric());
            answer.has_own_labels = label.is_none()
                && answer.parts.is_empty()
                && clean.contains('=')
                && !words().any(|word| word == setting.letter("p") || word == setting.letter("q"));
            let Some(label) = label else {
                labels::fields(&clean, kind, setting)
                    .for_each(|(field, text)| answer.add(field, text));
                continue;
            };
            let unknown = || Finding::unreadable(format!("the answer has no field `{label:.40}`"));
            answer.add(Some(labels::field(label, kind, setting).ok_or_else(unknown)?), &clean);
        }
        let has_prose = answer.texts().any(|text| hides_prose(text));
        answer.is_abridged |= has_prose;
        Ok(answer)
    }

    fn texts(&mut self) -> impl Iterator<Item = &mut String> {
        self.parts.iter_mut().map(|part| &mut part.text).chain(&mut self.bare)
    }

    /// Each chain without its last side, for one that runs back to the question: `15 = 7^-1`.
    pub(super) fn shortened(mut self) -> Self {
        let shorten = |clause| match text::split(clause, &["="])[..] {
            [.., side, _] => &clause[..text::offset(clause, side) + side.len()],
            _ => clause,
        };
        let shortened: Vec<String> = self
            .parts
            .iter()
            .map(|part| &part.text)
            .chain(&self.bare)
            .map(|text| text::clauses(text).into_iter().map(shorten).collect::<Vec<_>>().join(", "))
            .collect();
        self.texts().zip(shortened).for_each(|(text, short)| *text = short);
        self
    }

    /// With each text changed, unless that changes nothing.
    pub(super) fn rewritten(&self, change: impl Fn(&str) -> String) -> Option<Self> {
        let (mut changed, mut differs) = (self.clone(), false);
        for text in changed.texts() {
            let new = change(text);
            differs |= std::mem::replace(text, new) != *text;
        }
        differs.then_some(changed)
    }

    pub(super) fn replace(&mut self, field: &'static str, text: &str) {
        self.parts.retain(|part| part.field != field);
        self.add(Some(field), text);
    }

    pub(super) fn taken(&self) -> &[Part] {
        &self.taken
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

    /// Puts a plainer text for what has no name.
    pub(super) fn reword(&mut self, text: &str) {
        self.bare = Some(text.to_owned());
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
        self.taken.push(self.parts.remove(at));
        self.taken.last().cloned()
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

    /// Checks fields that are all asked for, and that may be given in order without their names.
    pub(super) fn each<T>(
        &mut self,
        fields: Vec<(&'static str, T)>,
        check: impl Fn(&Part, T) -> Judged,
    ) -> Judged {
        let names: Vec<_> = fields.iter().map(|(field, _)| *field).collect();
        match names[..] {
            [only] => self.assign(only),
            _ => self.spread(&names, text::clauses),
        }
        let missing = names.into_iter().find(|field| !self.has(field));
        fields
            .into_iter()
            .try_for_each(|(field, right)| self.check(field, |part| check(part, right)))?;
        missing.map_or(Ok(()), |field| Err(Finding::Missing(field)))
    }

    /// An answer is scored or called incomplete only if enough of it has been understood.
    pub(super) fn conclude(self, judged: Judged) -> Judged {
        match (judged, self.bare, self.parts.first()) {
            (Ok(()) | Err(Finding::Missing(_)), Some(bare), _) => Err(Finding::unreadable(
                format!("`{bare:.60}` is not named as a field of the answer"),
            )),
            (Ok(()), _, Some(part)) => {
                Err(Finding::unreadable(format!("`{}` was not asked for", part.field)))
            }
            (Err(Finding::Wrong(mistake)), ..)
                if self.is_abridged && !self.kind.states(mistake.field, Stated::Verdict) =>
            {
                Err(Finding::unreadable("it is not clear which part of this is the answer"))
            }
            (judged, ..) => judged,
        }
    }
}

/// Whether there are words before a sign, where only a name or a formula would be passed over safely.
fn hides_prose(typed: &str) -> bool {
    let is_prose = |side: &&str| side.contains(' ') && text::has_prose(side);
    let hides = |clause| text::sides(clause).iter().rev().skip(1).any(is_prose);
    text::clauses(typed).into_iter().any(hides)
}
