//! Turns Markdown, from a template or from an author, into a fragment of one of four formats.
//!
//! `read` builds a [`tree`], and each format has a writer for it. `docs/markdown.md` describes the
//! dialect.

mod columns;
mod diagram;
mod division;
mod handout;
mod html;
mod image;
mod indent;
mod join;
mod latex;
mod markdown;
mod maths;
mod numbers;
mod panels;
mod read;
mod register;
#[cfg(test)]
mod tests;
mod text;
mod tree;

use std::fmt;
use std::path::Path;

use crate::sheet::markup::{Doubt, Markup, without_comments};
pub(crate) use html::plain_formulas;
pub(crate) use image::Attachments;
pub(crate) use join::{is_paragraph, run_in};
pub(crate) use markdown::Excess;
pub(crate) use read::Index;
pub(crate) use text::{fill, underlined};

/// The format to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Markdown,
    Latex,
    Html,
    Text,
}

/// Who wrote the Markdown, which decides how far it is trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Source {
    /// May use folds and layout blocks, and any LaTeX in its maths.
    Template,
    /// Prose whose maths is vetted.
    Author,
}

#[derive(Clone, Copy)]
pub(crate) struct Options<'a> {
    pub target: Target,
    pub source: Source,
    /// Added to the level of every heading.
    pub heading_shift: u8,
    pub folders: Folders<'a>,
    /// The terminal's width, for [`Target::Text`].
    pub columns: usize,
    /// The width of a line in ems, for [`Target::Latex`].
    pub line: f32,
    pub context: Option<Context<'a>>,
}

/// The document that an author's prose is a part of.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub index: &'a Index,
    /// Where the prose starts in its file.
    pub origin: usize,
    /// The blocks that this edition leaves out.
    pub withheld: &'a [Reveals],
    pub warn: &'a dyn Fn(Doubt),
}

/// What a block of an author's own gives away.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reveals {
    Hint,
    Answer,
    Solution,
}

/// Where an author's relative addresses start.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Folders<'a> {
    /// The folder of the author's file.
    pub base: &'a Path,
    /// The way to `base` from the folder of the document.
    pub from_document: &'a Path,
    /// For a PDF, takes the images that must be copied to the folder that TeX runs in.
    pub attachments: Option<&'a Attachments>,
    /// Whether no file may be looked at, as when the text is a stranger's.
    pub are_closed: bool,
}

impl<'a> Folders<'a> {
    /// For a document that stands beside its source.
    pub(crate) fn beside(base: &'a Path) -> Self {
        Self { base, from_document: Path::new(""), attachments: None, are_closed: false }
    }
}

/// Why some Markdown cannot be converted, and how to mend it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ConvertError {
    /// A byte offset into the Markdown, on a character boundary.
    pub offset: usize,
    pub message: String,
}

impl ConvertError {
    fn new(offset: usize, message: impl Into<String>) -> Self {
        Self { offset, message: message.into() }
    }

    /// An offset in rewritten text is only near its place in the source.
    fn within(self, source: &str) -> Self {
        Self { offset: source.floor_char_boundary(self.offset), ..self }
    }
}

impl fmt::Display for ConvertError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for ConvertError {}

/// Converts block content. The result has no trailing newline.
pub(crate) fn convert(markdown: &str, options: &Options) -> Result<String, ConvertError> {
    write(&read::blocks(markdown, options)?, options)
}

/// Converts a handout, and gives what stands before, between and after its `exercise` blocks.
pub(crate) fn convert_handout(
    notes: &Markup,
    options: &Options,
) -> Result<Vec<String>, ConvertError> {
    let mut blocks = read::rewritten(notes, options)?;
    if options.target == Target::Latex {
        handout::promote_headings(&mut blocks);
    }
    let passages = handout::passages(blocks);
    passages.iter().map(|passage| write(passage, options)).collect()
}

fn write(blocks: &[tree::Block], options: &Options) -> Result<String, ConvertError> {
    match options.target {
        Target::Markdown => Ok(markdown::blocks(blocks)),
        Target::Latex => latex::document(blocks, options.line, options.heading_shift < 2),
        Target::Html => html::blocks(blocks),
        Target::Text => Ok(text::unfilled(blocks, options.columns)),
    }
}

/// Converts one line, such as a title or a name, in which only maths and emphasis count.
pub(crate) fn convert_inline(markdown: &str, options: &Options) -> Result<String, ConvertError> {
    let inlines = match options.source {
        Source::Author => read::line(&without_comments(markdown), options),
        Source::Template => read::line(markdown, options),
    };
    let inlines = inlines.map_err(|error| error.within(markdown))?;
    match options.target {
        Target::Markdown => Ok(markdown::line(&inlines)),
        Target::Latex => latex::line(&inlines, options.line),
        Target::Html => html::inlines(&inlines),
        Target::Text => Ok(text::line(&inlines)),
    }
}

/// Writes plain text, on one line, so that it can inject nothing.
pub(crate) fn escape(text: &str, target: Target) -> String {
    let text = read::printable(text).replace(['\n', '\t'], " ");
    match target {
        Target::Markdown => markdown::escape(&text),
        Target::Latex => latex::escape(&text),
        Target::Html => html::escape(&text),
        Target::Text => text,
    }
}
