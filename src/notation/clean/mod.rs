//! Turns pasted text into plain ASCII where it can, and remembers where each change was made.
//!
//! Cleaning never fails. What it does not know stays as it is, for a reader to refuse.

mod characters;
mod commands;

use std::borrow::Cow;
use std::ops::Range;

pub(super) use characters::{GREEK, greek_name};

use super::piece::Piece;

pub(super) struct Clean<'a> {
    pub(super) typed: &'a str,
    pub(super) text: Cow<'a, str>,
    edits: Vec<Edit>,
}

/// Some bytes of the clean text, and the typed bytes that they replace.
struct Edit {
    clean: Range<usize>,
    typed: Range<usize>,
}

/// How many bytes to take from the typed text, and what to put for them.
type Change = (usize, Cow<'static, str>);

/// What earlier parts of a text have opened.
#[derive(Default)]
struct Context {
    quotation: bool,
    matrix: bool,
}

fn is_plain(byte: u8) -> bool {
    matches!(byte, b' '..=b'}') && !matches!(byte, b'\\' | b'$' | b'&' | b'"' | b'\'' | b'`')
}

/// A text as the readers see it, for cutting up before they read its parts.
pub(crate) fn plain_text(typed: &str) -> String {
    Clean::of(typed).text.into_owned()
}

impl<'a> Clean<'a> {
    pub(super) fn of(typed: &'a str) -> Self {
        if typed.bytes().all(is_plain) {
            return Self { typed, text: typed.into(), edits: Vec::new() };
        }
        let (mut text, mut edits, mut context) = (String::new(), Vec::new(), Context::default());
        let mut at = 0;
        while let Some(first) = typed[at..].chars().next() {
            let change = match first {
                _ if u8::try_from(first).is_ok_and(is_plain) => None,
                '\\' => commands::change(&typed[at..], &text, &mut context),
                _ => characters::change(first, &typed[at..], &text, &mut context),
            };
            let Some((len, plain)) = change else {
                text.push(first);
                at += first.len_utf8();
                continue;
            };
            edits.push(Edit { clean: text.len()..text.len() + plain.len(), typed: at..at + len });
            text.push_str(&plain);
            at += len;
        }
        Self { typed, text: text.into(), edits }
    }

    pub(super) fn whole(&self) -> Piece<'_> {
        Piece::new(self, 0..self.text.len())
    }

    /// The typed bytes that some clean ones came from.
    pub(super) fn locate(&self, clean: Range<usize>) -> Range<usize> {
        let last_before = |limit: usize| {
            self.edits[..self.edits.partition_point(|edit| edit.clean.start < limit)].last()
        };
        let start = last_before(clean.start + 1).map_or(clean.start, |edit| {
            clean.start.checked_sub(edit.clean.end).map_or(edit.typed.start, |n| edit.typed.end + n)
        });
        let end = last_before(clean.end)
            .map_or(clean.end, |edit| edit.typed.end + clean.end.saturating_sub(edit.clean.end));
        start..if clean.is_empty() { start } else { end }
    }
}
