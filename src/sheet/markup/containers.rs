//! Puts a line with [`EDGE`] at each end of a titled block, and removes the blocks that are hidden.
//!
//! The line is a heading, because CommonMark lets one interrupt anything and reads its text.

use super::chunks::Chunk;
use super::fences::{Fences, Line, margin};
use super::kinds::{Audience, Opening};
use super::openers::{End, Opener};
use super::scan::line_length;
use super::{Changes, EDGE};

/// Blocks nested deeper than this are left as text.
const DEEPEST: usize = 32;

struct Open {
    end: End,
    /// What comes before a line at the block's own level.
    margin: String,
    start: Start,
    is_hidden: bool,
}

/// Where a block starts, and how many changes came before it.
#[derive(Clone, Copy)]
struct Start {
    offset: usize,
    edits: usize,
    doubts: usize,
}

#[derive(Default)]
struct Marker<'a> {
    text: &'a str,
    echo: bool,
    changes: Changes,
    openings: Vec<Opening>,
    open: Vec<Open>,
    fences: Fences,
    chunk: Option<(Chunk, Start)>,
    in_list: bool,
}

pub(super) fn mark(text: &str, echo: bool) -> (Changes, Vec<Opening>) {
    let (mut marker, mut at) = (Marker { text, echo, ..Marker::default() }, 0);
    while at < text.len() {
        let end = marker.line(at);
        at = end + line_length(&text[end..]);
    }
    marker.close_chunk(text.len());
    marker.abandon(0, text.len());
    (marker.changes, marker.openings)
}

impl Marker<'_> {
    /// Reads the line at an offset, and gives an offset in the last line that it has dealt with.
    fn line(&mut self, at: usize) -> usize {
        let (typed, following) = self.text[at..].split_at(line_length(&self.text[at..]));
        let line = self.outdented(typed, at);
        let start = self.start(at);
        let (before, content) = line.split_at(margin(&line));
        let content_at = at + typed.len() - content.len();
        if line.len() < typed.len() {
            self.changes.replace(at..content_at, before);
        }
        let state = self.fences.step(&line, following);
        if !matches!(state, Line::Code | Line::ClosesCode) {
            self.close_chunk(at);
        }
        match state {
            Line::Prose => return self.prose(before, content_at, start),
            Line::OpensCode(info) => {
                let info_at = content_at + content.trim_end().len() - info.len();
                self.chunk = Chunk::open(info, info_at).map(|chunk| (chunk, start));
            }
            Line::Code => {
                if self.chunk.as_mut().is_some_and(|(chunk, _)| chunk.takes(&line)) {
                    self.erase(start, at + typed.len());
                }
            }
            Line::ClosesCode => self.close_chunk(at + typed.len()),
            Line::OpensProse(info) => {
                let rest = &self.text[content_at + content.trim_end().len()..];
                if let Some(opener) = Opener::div(info, End::Fence, rest) {
                    return self.open(opener, before, content_at, start);
                }
            }
            Line::ClosesProse => {
                if let Some(depth) = self.open.iter().rposition(|open| open.end == End::Fence) {
                    self.abandon(depth + 1, at);
                    self.close(content_at, content_at + content.trim_end().len());
                }
            }
        }
        at
    }

    /// A line without the indentation of the admonitions that it is in. It closes the others.
    fn outdented(&mut self, typed: &str, at: usize) -> String {
        let mut line = typed.to_owned();
        if line.trim_start_matches([' ', '\t', '>']).trim().is_empty() {
            return line;
        }
        for depth in 0..self.open.len() {
            let Open { end: End::Outdent, margin, .. } = &self.open[depth] else { continue };
            let inner = line.strip_prefix(margin.as_str()).unwrap_or_default();
            let Some(indent) = ["    ", "\t"].iter().find(|indent| inner.starts_with(**indent))
            else {
                self.close_chunk(at);
                self.abandon(depth, at);
                break;
            };
            line.replace_range(margin.len()..margin.len() + indent.len(), "");
        }
        line
    }

    /// Reads a line's content, or what follows an opener on its line.
    fn prose(&mut self, before: &str, at: usize, start: Start) -> usize {
        let content = self.text[at..][..line_length(&self.text[at..])].trim_end();
        let has_marker = before.contains(|sign| !matches!(sign, ' ' | '\t' | '>'));
        if has_marker || !content.is_empty() && before.is_empty() {
            self.in_list = has_marker;
        }
        let is_code =
            !self.in_list && (before.ends_with("     ") || before == "    " || before == "\t");
        let opener = Opener::at(&self.text[at..], before.contains('>'));
        if let Some(opener) = opener.filter(|_| self.open.len() < DEEPEST)
            && (!is_code || !self.open.is_empty())
        {
            // An indented opener in another block is only laid out to show its depth.
            let before = if is_code { before.trim_end() } else { before };
            return self.open(opener, before, at, start);
        }
        let (mut ends, mut rest) = (Vec::new(), content);
        for open in self.open.iter().rev() {
            let (skipped, length) = match &open.end {
                End::Run(sign) if rest.len() >= 3 && rest.chars().all(|own| own == *sign) => {
                    (0, rest.len())
                }
                End::Text(end) if let Some(found) = rest.find(end.as_str()) => (found, end.len()),
                _ => break,
            };
            let from = at + content.len() - rest.len() + skipped;
            ends.push(from..from + length);
            rest = &rest[skipped + length..];
        }
        if ends.is_empty() && content.starts_with(":::") && !is_code {
            let fix = "open a block with a line such as `::: note`, and close it with `:::`";
            self.changes.doubt(
                at,
                "this `:::` opens or closes nothing, and is shown as typed",
                fix,
            );
        }
        ends.into_iter().for_each(|end| self.close(end.start, end.end));
        at
    }

    fn open(&mut self, opener: Opener, before: &str, at: usize, start: Start) -> usize {
        let Opener { opening, title, end, rest, is_conditional } = opener;
        let margin = before.replace(|sign| !matches!(sign, '\t' | '>'), " ");
        if is_conditional {
            let fix = "remove the condition to show it";
            self.changes.doubt(at, "this block has a condition, and is left out", fix);
        }
        // A blank line ends any raw HTML before it.
        let gap = if margin == before { format!("\n{margin}") } else { String::new() };
        let title = title.split_whitespace().collect::<Vec<_>>().join(" ");
        let edge = format!("{gap}###### {EDGE}{} {title}\n{margin}", self.openings.len());
        let after = self.text.len() - rest.trim_start_matches([' ', '\t']).len();
        self.changes.replace(at..after, edge);
        let depth = self.open.len();
        if end != End::Quote {
            let start = Start { doubts: self.changes.doubts.len(), ..start };
            let is_hidden = opening.audience == Audience::Nobody;
            self.open.push(Open { end, margin: margin.clone(), start, is_hidden });
        }
        self.openings.push(opening);
        if self.text[after..].starts_with(['\r', '\n']) || self.open.len() == depth {
            return after;
        }
        self.prose(&margin, after, self.start(after))
    }

    /// Closes the innermost block, whose closer lies between two offsets.
    fn close(&mut self, from: usize, to: usize) {
        let Some(Open { margin, start, is_hidden, .. }) = self.open.pop() else { return };
        if is_hidden {
            return self.erase(start, to);
        }
        // An empty closer stands at the start of a line, which brings its own margin.
        let next = if from == to { "" } else { &margin };
        let blank = margin.trim_end();
        let lead = if self.text[..from].ends_with('\n') { blank } else { "" };
        let edge = format!("{lead}\n{blank}\n{margin}###### {EDGE}\n{next}");
        self.changes.replace(from..to, edge);
    }

    /// Closes the blocks from a depth inwards, at the start of a line.
    fn abandon(&mut self, depth: usize, at: usize) {
        while let Some(open) = self.open.get(depth..).and_then(<[Open]>::last) {
            let unclosed = (open.end != End::Outdent).then_some(open.start.offset);
            self.close(at, at);
            if let Some(offset) = unclosed {
                self.changes.doubt(offset, "this block is never closed", "close it where it ends");
            }
        }
    }

    fn close_chunk(&mut self, end: usize) {
        if let Some((chunk, start)) = self.chunk.take()
            && !chunk.close(self.echo, &mut self.changes)
        {
            self.erase(Start { doubts: self.changes.doubts.len(), ..start }, end);
        }
    }

    fn start(&self, offset: usize) -> Start {
        Start { offset, edits: self.changes.edits.len(), doubts: self.changes.doubts.len() }
    }

    /// Removes everything from a start, with the changes and warnings inside it.
    fn erase(&mut self, start: Start, end: usize) {
        self.changes.edits.truncate(start.edits);
        self.changes.doubts.truncate(start.doubts);
        self.changes.replace(start.offset..end, "");
    }
}
