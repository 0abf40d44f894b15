//! A stretch of clean text that knows where it was typed.

use std::ops::Range;

use super::Misread;
use super::clean::Clean;

#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    clean: &'a Clean<'a>,
    start: usize,
    pub(super) text: &'a str,
}

fn nesting(byte: u8) -> isize {
    isize::from(matches!(byte, b'(' | b'[' | b'{'))
        - isize::from(matches!(byte, b')' | b']' | b'}'))
}

pub(super) fn closer(opener: u8) -> Option<u8> {
    b"([{<".iter().position(|&byte| byte == opener).map(|at| b")]}>"[at])
}

impl<'a> Piece<'a> {
    pub(super) fn new(clean: &'a Clean<'a>, range: Range<usize>) -> Self {
        Self { clean, start: range.start, text: &clean.text[range] }
    }

    pub(super) fn len(self) -> usize {
        self.text.len()
    }

    pub(super) fn is_empty(self) -> bool {
        self.text.is_empty()
    }

    pub(super) fn slice(self, range: Range<usize>) -> Self {
        Self { clean: self.clean, start: self.start + range.start, text: &self.text[range] }
    }

    pub(super) fn first(self, len: usize) -> Self {
        self.slice(0..len)
    }

    pub(super) fn after(self, len: usize) -> Self {
        self.slice(len..self.len())
    }

    /// From the start of this piece to the end of a later one.
    pub(super) fn through(self, last: Self) -> Self {
        Self::new(self.clean, self.start..last.start + last.len())
    }

    pub(super) fn trim_start(self) -> Self {
        self.after(self.len() - self.text.trim_ascii_start().len())
    }

    pub(super) fn trim(self) -> Self {
        self.first(self.text.trim_ascii_end().len()).trim_start()
    }

    /// The bytes of the typed text.
    pub(super) fn span(self) -> Range<usize> {
        self.clean.locate(self.start..self.start + self.len())
    }

    pub(super) fn typed(self) -> &'a str {
        self.typed_at(self.span())
    }

    /// Any bytes of the typed text that this is a piece of.
    pub(super) fn typed_at(self, span: Range<usize>) -> &'a str {
        &self.clean.typed[span]
    }

    pub(super) fn fault(self, cause: impl Into<String>, fix: impl Into<String>) -> Misread {
        Misread::new(self.span(), cause, fix)
    }

    /// The refusal of a piece that has two readings, which are given in words or in backticks.
    pub(super) fn either(self, first: &str, second: &str, fix: impl Into<String>) -> Misread {
        self.fault(format!("{} could mean {first} or {second}", quoted(self.typed())), fix)
    }

    pub(super) fn has_letters(self) -> bool {
        self.text.bytes().any(|byte| byte.is_ascii_alphabetic())
    }

    pub(super) fn is_digits(self) -> bool {
        !self.is_empty() && self.text.bytes().all(|byte| byte.is_ascii_digit())
    }

    /// The parts between those of the separators that are outside brackets, trimmed.
    pub(super) fn split(self, separators: &[u8]) -> Vec<Self> {
        self.split_where(|at| separators.contains(&self.text.as_bytes()[at]))
    }

    /// The same, for the separators whose offsets pass a test.
    pub(super) fn split_where(self, separates: impl Fn(usize) -> bool) -> Vec<Self> {
        let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
        for (at, byte) in self.text.bytes().enumerate() {
            depth += nesting(byte);
            if depth <= 0 && separates(at) {
                parts.push(self.slice(start..at).trim());
                start = at + 1;
            }
        }
        parts.push(self.after(start).trim());
        parts
    }

    /// What the bracket at the start holds, and what follows its partner.
    pub(super) fn group(self) -> Option<(Self, Self)> {
        let bytes = self.text.as_bytes();
        let (close, mut depth) = (closer(*bytes.first()?)?, 0);
        let end = bytes.iter().position(|&byte| {
            depth += nesting(byte);
            depth <= 0 && (close != b'>' || byte == close)
        })?;
        (bytes[end] == close).then(|| (self.slice(1..end).trim(), self.after(end + 1).trim_start()))
    }

    /// What is inside brackets that enclose the whole.
    pub(super) fn inside(self) -> Option<Self> {
        self.group().filter(|(_, rest)| rest.is_empty()).map(|(inside, _)| inside)
    }

    /// Without the punctuation of the sentence or statement that it ended.
    pub(super) fn unpunctuated(self) -> Self {
        let piece = self.trim();
        match piece.text.trim_end_matches([' ', '.', ',', ';', ':']) {
            bare if piece.text[bare.len()..].contains("..") => piece,
            bare => piece.first(bare.len()),
        }
    }

    /// The two sides of the first `=` or `:=` that is outside brackets.
    pub(super) fn sides(self) -> Option<(Self, Self)> {
        let (mut depth, sign) = (0, self.text.find('=')?);
        self.text[..sign].bytes().for_each(|byte| depth += nesting(byte));
        let left = self.first(self.text[..sign].trim_end_matches(':').len());
        (depth == 0).then(|| (left.trim(), self.after(sign + 1).trim()))
    }

    /// The letters of a name such as `f`, `g_1(x)`, `f[x_]` or `%3`, if this is one.
    pub(super) fn label(self) -> Option<&'a str> {
        let stem = self.text.bytes().take_while(|b| b.is_ascii_alphabetic() || *b == b'%').count();
        let end = self.text.find(['(', '[']).unwrap_or(self.len());
        let is_index = |byte: u8| byte.is_ascii_alphanumeric() || b"_{}' ".contains(&byte);
        let is_variable = |inside: Self| {
            inside.has_letters()
                && inside.text.bytes().all(|b| b.is_ascii_alphabetic() || b == b'_')
        };
        let named = stem > 0 && self.text[stem..end].trim_end().bytes().all(is_index);
        let applied = end == self.len() || self.after(end).inside().is_some_and(is_variable);
        (named && applied && !self.text[..end].trim_end().contains(' ')).then(|| &self.text[..stem])
    }
}

/// A text in backticks, cut short if it would swamp a message.
pub(super) fn quoted(text: &str) -> String {
    match text.char_indices().nth(120) {
        Some((end, _)) => format!("`{}…`", &text[..end]),
        None => format!("`{text}`"),
    }
}
