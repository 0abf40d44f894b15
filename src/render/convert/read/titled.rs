//! Headings and titled blocks, and the marks that let them be referred to.

use pulldown_cmark::{Event, Tag};

use super::build::{Builder, Result};
use super::index::{Entry, Mark, Numbering};
use super::inline::{push_text, trim};
use super::references::Reference;
use crate::render::convert::tree::{Block, Inline, anchor, plain, unbroken};
use crate::render::convert::{Reveals, Target};
use crate::sheet::EXERCISE_BLOCK;
use crate::sheet::markup::{Audience, Counting, Doubt, EDGE, Opening};

/// A block whose body is being read.
pub(super) enum Open {
    Fold(Vec<Inline>),
    Titled {
        kind: String,
        title: Vec<Inline>,
    },
    /// It has no frame.
    Plain,
    /// It is not for this edition or this format.
    Withheld,
}

impl Open {
    pub(super) fn close(self, body: Vec<Block>) -> Vec<Block> {
        match self {
            Self::Fold(summary) => vec![Block::Fold { summary, body }],
            Self::Titled { kind, title } => vec![Block::Titled { kind, title, body }],
            Self::Plain => body,
            Self::Withheld => exercises(body),
        }
    }
}

/// An exercise keeps its place and its number, and its edition decides what is shown of it.
fn exercises(blocks: Vec<Block>) -> Vec<Block> {
    let within = |block| match block {
        Block::Code { ref language, .. } if language == EXERCISE_BLOCK => vec![block],
        Block::Quote(body) | Block::Titled { body, .. } => exercises(body),
        Block::List { items, .. } => items.into_iter().flat_map(exercises).collect(),
        _ => Vec::new(),
    };
    blocks.into_iter().flat_map(within).collect()
}

impl<'a> Builder<'a> {
    /// Gives what the index holds for the mark, once there is an index.
    pub(super) fn mark(
        &mut self,
        offset: usize,
        name: &str,
        numbering: Numbering,
        label: Option<String>,
    ) -> Option<&'a Entry> {
        let context = self.options.context?;
        let entry = context.index.entry(context.origin, self.marks.len());
        if let Some(label) =
            label.as_ref().filter(|_| entry.is_some_and(|entry| entry.repeats_label))
        {
            let cause = format!("the label `{label}` is used twice, and refers to the first");
            (context.warn)(Doubt { offset, cause, fix: "give each its own label" });
        }
        self.marks.push(Mark { offset, name: name.into(), numbering, label });
        entry
    }

    /// The words for a reference, and the id that it leads to.
    pub(super) fn resolve(
        &self,
        reference: &Reference,
        offset: usize,
    ) -> Option<(String, &'a str)> {
        let context = self.options.context?;
        let entry = context.index.labelled(&reference.label);
        if entry.is_none() {
            let cause = format!("nothing in this file has the label `{}`", reference.label);
            (context.warn)(Doubt {
                offset,
                cause,
                fix: "check its spelling, or write the number out",
            });
        }
        entry.map(|entry| (reference.words(entry), &*entry.id))
    }

    /// A heading's text, and the label that ends it.
    fn heading_text(&mut self) -> Result<(Vec<Inline>, Option<String>)> {
        self.label = None;
        let mut content = unbroken(self.inlines()?);
        trim(&mut content);
        Ok((content, self.label.take()))
    }

    pub(super) fn heading(&mut self, level: u8) -> Result<Block> {
        let offset = self.offset;
        let (mut content, label) = self.heading_text()?;
        let (name, slug) = (plain(&content), anchor(&content));
        let id = self.mark(offset, &name, Numbering::Heading, Some(slug));
        let id = id.map_or(String::new(), |entry| entry.id.clone());
        if label.is_some() {
            content.splice(..0, anchor_of(self.mark(offset, &name, Numbering::None, label)));
        }
        let level = level.saturating_add(self.options.heading_shift).min(6);
        Ok(Block::Heading { level, id, content })
    }

    /// Whether the heading that has just started is the edge of a block.
    pub(super) fn at_edge(&mut self) -> bool {
        matches!(self.events.peek(), Some((Event::Text(text), _)) if text.starts_with(EDGE))
    }

    /// Reads an edge. One that closes a block gives `None`.
    pub(super) fn edge(&mut self) -> Result<Option<Open>> {
        let offset = self.offset;
        let (mut title, _) = self.heading_text()?;
        let Some(Inline::Text(text)) = title.first_mut() else { return Ok(None) };
        let (index, rest) = text.split_once(' ').unwrap_or((text, ""));
        let index = index.trim_start_matches(EDGE).parse::<usize>().ok();
        let Some(opening) = index.and_then(|index| self.openings.get(index)) else {
            return Ok(None);
        };
        *text = rest.to_owned();
        trim(&mut title);
        if opening.takes_heading && title.is_empty() && self.before_heading() {
            self.next()?;
            title = self.heading_text()?.0;
        }
        let is_withheld = self.withholds(opening, &plain(&title));
        let open = self.titled(opening, title, offset);
        Ok(Some(if is_withheld { Open::Withheld } else { open }))
    }

    fn before_heading(&mut self) -> bool {
        matches!(self.events.peek(), Some((Event::Start(Tag::Heading { .. }), range))
            if !self.lifted.text[range.clone()].contains(EDGE))
    }

    fn titled(&mut self, opening: &Opening, mut title: Vec<Inline>, offset: usize) -> Open {
        let (own, label) = (plain(&title), opening.label.clone());
        let Some(kind) = &opening.kind else { return Open::Plain };
        // "Theorem 2.1" has the author's own number.
        let stands_alone = kind.counting == Counting::Never || own.starts_with(&kind.name);
        let entry = if stands_alone && !title.is_empty() {
            self.mark(offset, &own, Numbering::None, label)
        } else {
            let is_counted = kind.counting == Counting::All
                || kind.counting == Counting::Labelled && label.is_some();
            let numbering = if is_counted { Numbering::Counted } else { Numbering::None };
            let entry = self.mark(offset, &kind.name, numbering, label);
            let mut whole = Vec::new();
            push_text(&mut whole, &kind.name);
            if let Some(number) = entry.and_then(|entry| entry.number.as_ref()) {
                push_text(&mut whole, &format!(" {number}"));
            }
            if !title.is_empty() {
                push_text(&mut whole, " (");
                whole.append(&mut title);
                push_text(&mut whole, ")");
            }
            title = whole;
            entry
        };
        if !title.is_empty() {
            title.splice(..0, anchor_of(entry));
        }
        Open::Titled { kind: kind.name.to_lowercase(), title }
    }

    fn withholds(&self, opening: &Opening, title: &str) -> bool {
        if let Audience::Format { name, within } = &opening.audience {
            let names: &[&str] = match self.options.target {
                Target::Html => &["html"],
                Target::Latex => &["pdf", "latex"],
                Target::Markdown => &["markdown", "gfm", "commonmark"],
                Target::Text => &["plain"],
            };
            if names.iter().any(|own| name.starts_with(own)) != *within {
                return true;
            }
        }
        let names = opening.kind.iter().map(|kind| &*kind.name).chain([title]);
        let withheld = self.options.context.map_or(&[][..], |context| context.withheld);
        names.filter_map(reveals).any(|reveals| withheld.contains(&reveals))
    }

    /// Starts a caption with its name and number, as in "Figure 1: ".
    pub(super) fn caption(&mut self, name: &str, label: Option<String>) -> Vec<Inline> {
        let entry = self.mark(self.offset, name, Numbering::Counted, label);
        let number = entry.and_then(|entry| entry.number.as_deref()).unwrap_or_default();
        anchor_of(entry).into_iter().chain([Inline::Text(format!("{name} {number}. "))]).collect()
    }
}

fn anchor_of(entry: Option<&Entry>) -> Option<Inline> {
    entry.filter(|entry| !entry.id.is_empty()).map(|entry| Inline::Anchor(entry.id.clone()))
}

/// What a block gives away, by its title: "Solution to 3" does, and "Solution sets" does not.
fn reveals(title: &str) -> Option<Reveals> {
    const BEFORE: [&str; 13] = [
        "show", "click", "here", "to", "for", "see", "reveal", "view", "the", "a", "model",
        "worked", "full",
    ];
    let title = title.to_lowercase();
    let head = title.split([':', '(']).next()?;
    let words = head.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    let mut words = words.skip_while(|word| BEFORE.contains(word));
    let reveals = match words.next()?.trim_end_matches('s') {
        "solution" => Reveals::Solution,
        "answer" => Reveals::Answer,
        "hint" => Reveals::Hint,
        _ => return None,
    };
    let names_exercise = |word: &str| word.len() == 1 || ["to", "for", "key"].contains(&word);
    words.next().is_none_or(names_exercise).then_some(reveals)
}
