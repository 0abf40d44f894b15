//! Rewrites the Markdown of Quarto, R Markdown, Obsidian, MkDocs and GitHub as CommonMark.
//!
//! Exercises are found, and documents are written, from the same rewritten text. So what is taken
//! out here can reach no output.

mod attributes;
mod chunks;
mod comments;
mod containers;
mod definitions;
mod fences;
mod inline;
mod kinds;
mod openers;
mod scan;
mod unsupported;

use std::ops::Range;

pub(crate) use attributes::Attributes;
pub(crate) use definitions::{Definition, command, group};
pub(crate) use inline::EMBED;
pub(crate) use kinds::{Audience, BlockKind, Counting, Opening};
pub(crate) use scan::{ends_paragraph, formula};

/// Starts the heading that stands for the edge of a titled block. At the opening, an index into
/// [`Markup::openings`] and the title follow it.
pub(crate) const EDGE: char = '\u{e003}';

/// An author's text as CommonMark, and what was taken out of it.
#[derive(Debug, Default)]
pub(crate) struct Markup {
    pub(crate) text: String,
    pub(crate) definitions: Vec<Definition>,
    pub(crate) openings: Vec<Opening>,
    pub(crate) doubts: Vec<Doubt>,
    /// For each rewriting, pairs of offsets after it and before it, from which the two run in step.
    anchors: Vec<Vec<(usize, usize)>>,
}

/// Something that may not come out as its author meant.
#[derive(Clone, Debug)]
pub(crate) struct Doubt {
    pub(crate) offset: usize,
    pub(crate) cause: String,
    pub(crate) fix: &'static str,
}

/// The changes of one pass over a text, in order.
#[derive(Default)]
struct Changes {
    edits: Vec<(Range<usize>, String)>,
    doubts: Vec<Doubt>,
}

impl Changes {
    /// Gives the end of the range, where reading goes on.
    fn replace(&mut self, range: Range<usize>, with: impl Into<String>) -> usize {
        self.edits.push((range.clone(), with.into()));
        range.end
    }

    /// Takes the line too if nothing else is on it, since a blank line would end a paragraph.
    fn remove(&mut self, text: &str, range: Range<usize>) -> usize {
        let after = text[range.end..].trim_start_matches([' ', '\t', '\r']);
        let next = text.len() - after.len();
        // What has just been removed from this line does not count as being on it.
        let start = self.edits.pop_if(|(last, with)| last.end == range.start && with.is_empty());
        let start = start.map_or(range.start, |(last, _)| last.start);
        let before = text[..start].trim_end_matches([' ', '\t', '>']);
        let starts_line = before.is_empty() || before.ends_with('\n');
        let range = match after.as_bytes().first() {
            Some(b'\n') if starts_line => before.len()..next + 1,
            // Two spaces left at the end of a line would break it.
            Some(b'\n') => text[..start].trim_end_matches(' ').len()..next,
            Some(b'.' | b',') if !starts_line => text[..start].trim_end_matches(' ').len()..next,
            _ if starts_line || text[..start].ends_with([' ', '$']) => start..next,
            _ => start..range.end,
        };
        self.replace(range, "")
    }

    fn doubt(&mut self, offset: usize, cause: impl Into<String>, fix: &'static str) {
        self.doubts.push(Doubt { offset, cause: cause.into(), fix });
    }
}

impl Markup {
    pub(crate) fn read(source: &str) -> Self {
        Self::after_front_matter(source, 0)
    }

    /// The front matter, which ends at `start`, gives only macros and the default for code chunks.
    pub(super) fn after_front_matter(source: &str, start: usize) -> Self {
        let mut markup = Self { text: source.to_owned(), ..Self::default() };
        markup.definitions = definitions::take(&source[..start]).1;
        markup.cut(0..start);
        markup.apply(comments::remove(&markup.text));
        let (changes, mut found) = definitions::take(&markup.text);
        found.iter_mut().for_each(|found| found.offset = markup.source_offset(found.offset));
        markup.definitions.extend(found);
        markup.apply(changes);
        let echo = chunks::echoes(&source[..start], &markup.text);
        let (changes, openings) = containers::mark(&markup.text, echo);
        markup.openings = openings;
        markup.apply(changes);
        markup.apply(inline::respell(&markup.text));
        markup
    }

    pub(super) fn cut(&mut self, range: Range<usize>) {
        let edits = if range.is_empty() { Vec::new() } else { vec![(range, String::new())] };
        self.apply(Changes { edits, doubts: Vec::new() });
    }

    /// Where a byte of the text was typed.
    pub(crate) fn source_offset(&self, offset: usize) -> usize {
        self.anchors.iter().rev().fold(offset, |offset, anchors| {
            let next = anchors.partition_point(|anchor| anchor.0 <= offset);
            let (after, before) = anchors[next - 1];
            (before + offset - after).min(anchors.get(next).map_or(usize::MAX, |next| next.1))
        })
    }

    fn apply(&mut self, Changes { mut edits, doubts }: Changes) {
        for doubt in doubts {
            self.doubts.push(Doubt { offset: self.source_offset(doubt.offset), ..doubt });
        }
        if edits.is_empty() {
            return;
        }
        edits.sort_by_key(|(range, _)| range.start);
        let (mut text, mut anchors, mut copied) = (String::new(), vec![(0, 0)], 0);
        for (range, with) in edits {
            text += &self.text[copied..range.start.max(copied)];
            text += &with;
            copied = range.end.max(copied);
            anchors.push((text.len(), copied));
        }
        self.text = text + &self.text[copied..];
        self.anchors.push(anchors);
    }
}

/// An author's text for an output that does not convert it.
pub(crate) fn without_comments(source: &str) -> String {
    let mut markup = Markup { text: source.to_owned(), ..Markup::default() };
    markup.apply(comments::remove(source));
    markup.text
}
