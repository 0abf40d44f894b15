//! Follows fenced blocks line by line.

use super::attributes::Attributes;
use super::kinds::BlockKind;
use crate::sheet::EXERCISE_BLOCK;

/// What a line is to the fences round it. An opening line gives what follows its fence.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Line<'a> {
    Prose,
    OpensCode(&'a str),
    Code,
    ClosesCode,
    /// A fence that holds prose, as in bookdown's `{theorem}`.
    OpensProse(&'a str),
    ClosesProse,
}

#[derive(Default)]
pub(super) struct Fences {
    code: Option<Fence>,
    prose: Vec<Fence>,
}

#[derive(Clone, Copy)]
struct Fence {
    mark: char,
    length: usize,
    indent: usize,
    quotes: usize,
}

/// The length of the indentation, quote marks and list markers that start a line.
pub(super) fn margin(line: &str) -> usize {
    let mut rest = line;
    loop {
        rest = rest.trim_start_matches([' ', '\t', '>']);
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        rest = match (digits, &rest.as_bytes()[digits..]) {
            (0, [b'-' | b'*' | b'+', b' ', ..]) | (1..=9, [b'.' | b')', b' ', ..]) => {
                &rest[digits + 2..]
            }
            _ => return line.len() - rest.len(),
        };
    }
}

impl Fence {
    /// The fence that a line starts with, and what follows it.
    fn of(line: &str) -> Option<(Self, &str)> {
        let (before, content) = line.split_at(margin(line));
        let mark = content.chars().next().filter(|mark| matches!(mark, '`' | '~'))?;
        let info = content.trim_start_matches(mark);
        let (length, quotes) = (content.len() - info.len(), before.matches('>').count());
        let fence = Self { mark, length, indent: before.len(), quotes };
        (length >= 3 && !(mark == '`' && info.contains('`'))).then_some((fence, info.trim()))
    }

    fn is_closed_by(self, line: &str) -> bool {
        Self::of(line).is_some_and(|(other, info)| {
            (other.mark, other.quotes, info) == (self.mark, self.quotes, "")
                && other.length >= self.length
                && other.indent < self.indent + 4
        })
    }

    /// Whether the quote or the indented block that the fence stands in has ended.
    fn is_left_by(self, line: &str) -> bool {
        let content = line.trim_start_matches([' ', '\t', '>']);
        let before = &line[..line.len() - content.len()];
        before.matches('>').count() < self.quotes
            || self.indent >= 4 && before.is_empty() && !content.trim().is_empty()
    }
}

impl Fences {
    pub(super) fn step<'a>(&mut self, line: &'a str, following: &str) -> Line<'a> {
        if self.code.take_if(|fence| fence.is_closed_by(line)).is_some() {
            return Line::ClosesCode;
        }
        self.code.take_if(|fence| fence.is_left_by(line));
        if self.code.is_some() {
            return Line::Code;
        }
        if self.prose.pop_if(|fence| fence.is_closed_by(line)).is_some() {
            return Line::ClosesProse;
        }
        match Fence::of(line) {
            None => Line::Prose,
            Some((fence, info)) if holds_prose(info, following) => {
                self.prose.push(fence);
                Line::OpensProse(info)
            }
            Some((fence, info)) => {
                self.code = Some(fence);
                Line::OpensCode(info)
            }
        }
    }
}

fn holds_prose(info: &str, body: &str) -> bool {
    match Attributes::of_chunk(info).as_ref().and_then(|(chunk, _)| chunk.classes.first()) {
        // The name is bookdown's as well as ours.
        Some(name) if name == EXERCISE_BLOCK => !starts_like_toml(body),
        Some(name) => BlockKind::named(name).is_some(),
        None => info.starts_with("ad-"),
    }
}

fn starts_like_toml(body: &str) -> bool {
    let mut lines = body.lines().map(|line| line[margin(line)..].trim());
    lines.find(|line| !line.is_empty() && !line.starts_with('#')).is_some_and(|line| {
        let after_key = line.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '-');
        line.starts_with('[') || after_key.trim_start().starts_with('=')
    })
}
