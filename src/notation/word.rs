//! Reads words and lists.

use std::ops::Range;

use super::{Misread, Scope};
use crate::algebra::Scalar;

/// The items of a list typed on one line, with commas or semicolons between them.
pub(crate) fn split_list(text: &str) -> Vec<Range<usize>> {
    split(text, |c| c == ',' || c == ';')
}

fn split(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<Range<usize>> {
    let whole = without_brackets(text);
    let (mut items, mut start, mut depth) = (Vec::new(), whole.start, 0);
    for (at, c) in text[whole.clone()].char_indices() {
        depth += nesting(c);
        if depth == 0 && is_separator(c) {
            items.push(start..whole.start + at);
            start = whole.start + at + c.len_utf8();
        }
    }
    items.push(start..whole.end);
    items.retain(|item| !text[item.clone()].trim().is_empty());
    items
}

fn nesting(c: char) -> i32 {
    i32::from("([{".contains(c)) - i32::from(")]}".contains(c))
}

/// The text inside brackets that enclose the whole.
fn without_brackets(text: &str) -> Range<usize> {
    let (start, end) = (text.len() - text.trim_start().len(), text.trim_end().len());
    let mut depth = 0;
    let closed = text.trim().find(|c| {
        depth += nesting(c);
        depth <= 0
    });
    match closed {
        Some(at) if at > 0 && start + at + 1 == end => start + 1..end - 1,
        _ => 0..text.len(),
    }
}

/// The symbols of a word as they were typed, with `None` for an erasure.
pub(crate) fn read_word(text: &str, alphabet: &Scope) -> Result<Vec<Option<Scalar>>, Misread> {
    let listed = split_list(text);
    let groups = if listed.len() > 1 { listed } else { split(text, char::is_whitespace) };
    let small = alphabet.ring.domain.size().is_some_and(|size| size <= 10);
    let mut word = Vec::new();
    for group in groups {
        let typed = &text[group.clone()];
        let run = small && typed.bytes().all(|c| c.is_ascii_digit() || c == b'?' || c == b' ');
        let symbols = if run { group.map(|at| at..at + 1).collect() } else { vec![group] };
        for symbol in symbols.into_iter().filter(|symbol| &text[symbol.clone()] != " ") {
            word.push(
                alphabet
                    .read_symbol(&text[symbol.clone()])
                    .map_err(|fault| fault.shifted(symbol.start))?,
            );
        }
    }
    Ok(word)
}

impl Scope {
    /// One symbol of a word, where a bare integer is the element with those base-p digits.
    pub(crate) fn read_symbol(&self, text: &str) -> Result<Option<Scalar>, Misread> {
        let (symbol, domain) = (text.trim(), self.ring.domain);
        if symbol == "?" {
            return Ok(None);
        }
        match domain.size() {
            Some(size) if !symbol.is_empty() && symbol.bytes().all(|c| c.is_ascii_digit()) => {
                let element = symbol.parse().ok().and_then(|index| domain.element(index));
                element.map(Some).ok_or_else(|| {
                    let cause = format!("{symbol} is not a symbol of an alphabet of {size}");
                    Misread::new(
                        0..text.len(),
                        cause,
                        format!("use 0 to {}, with spaces between symbols", size - 1),
                    )
                })
            }
            _ => Ok(Some(self.read(text)?.leading())),
        }
    }
}
