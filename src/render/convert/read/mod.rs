//! Reads Markdown into a tree.
//!
//! Maths is lifted out before CommonMark sees the text, since a `|`, a `_` or a line that starts
//! with `+` would otherwise be taken for markup.

mod build;
mod equations;
mod index;
mod inline;
mod lift;
mod link;
mod macros;
mod references;
mod tidy;
mod titled;

use unicode_normalization::UnicodeNormalization;

use super::tree::{Block, Inline};
use super::{ConvertError, Options, Source};
use crate::sheet::markup::Markup;
use build::Builder;
pub(crate) use index::Index;
use lift::{Token, lift};
pub(super) use tidy::{list_marker, tidy};

pub(super) fn blocks(markdown: &str, options: &Options) -> Result<Vec<Block>, ConvertError> {
    if options.source == Source::Author {
        let markup = Markup::read(markdown);
        if let Some(context) = options.context {
            markup.doubts.iter().cloned().for_each(context.warn);
        }
        return rewritten(&markup, options).map_err(|error| error.within(markdown));
    }
    let tidied = tidy(markdown);
    Builder::new(&lift(&tidied, options.source, None), options)
        .blocks()
        .map_err(|error| locate(error, &tidied, markdown))
}

pub(super) fn rewritten(markup: &Markup, options: &Options) -> Result<Vec<Block>, ConvertError> {
    Builder::new(&lift(&markup.text, Source::Author, Some(markup)), options).blocks()
}

/// What can be referred to in an author's text, as far as any fault. That is reported when the
/// text is written.
fn marks(markup: &Markup, options: &Options) -> Vec<index::Mark> {
    let lifted = lift(&markup.text, Source::Author, Some(markup));
    let mut builder = Builder::new(&lifted, options);
    _ = builder.blocks();
    builder.marks
}

/// Moves an error's offset from the tidied text to the original. Tidying changes only white space.
fn locate(error: ConvertError, tidied: &str, original: &str) -> ConvertError {
    let visible = |(_, letter): &(usize, char)| !letter.is_whitespace();
    let before = tidied.char_indices().filter(visible).take_while(|(at, _)| *at < error.offset);
    let offset = original.char_indices().filter(visible).nth(before.count()).map_or(0, |at| at.0);
    ConvertError { offset, ..error }
}

/// Reads a line in which only maths and emphasis count.
pub(super) fn line(markdown: &str, options: &Options) -> Result<Vec<Inline>, ConvertError> {
    let mut lifted = lift(&markdown.replace(['\n', '\r', '\t'], " "), options.source, None);
    let mut escaped = String::new();
    let mut letters = lifted.text.trim().chars().peekable();
    while let Some(letter) = letters.next() {
        let starts_list = escaped.is_empty() && letters.peek().is_none_or(|next| *next == ' ');
        if letter == '\\' && letters.peek().is_some_and(|next| "$*_".contains(*next)) {
            escaped.push('\\');
            escaped.extend(letters.next());
            continue;
        }
        if letter.is_ascii_punctuation() && (starts_list || !"*_".contains(letter)) {
            escaped.push('\\');
        }
        escaped.push(letter);
    }
    if escaped.chars().all(|letter| "*_ ".contains(letter)) {
        return Ok(vec![Inline::Text(escaped)]);
    }
    lifted.text = escaped;
    for piece in &mut lifted.pieces {
        if let Token::Formula(formula) = &mut piece.token {
            formula.display = false;
        }
    }
    Ok(match Builder::new(&lifted, options).blocks()?.pop() {
        Some(Block::Paragraph(inlines)) => inlines,
        _ => Vec::new(),
    })
}

/// Composes accents, and replaces the characters that would steer a terminal or reorder text.
pub(super) fn printable(text: &str) -> String {
    let visible = |letter: char| match letter {
        '\n' | '\t' => letter,
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ if letter.is_control() => char::REPLACEMENT_CHARACTER,
        _ => letter,
    };
    let letters = text.chars().filter(|letter| !matches!(letter, '\r' | '\u{feff}')).map(visible);
    if text.is_ascii() { letters.collect() } else { letters.nfc().collect() }
}
