//! Finds a handout's `exercise` blocks, and reads their TOML with its true places.

use std::ops::Range;
use std::sync::Arc;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};

use super::EXERCISE_BLOCK;
use crate::problem::{Entry, Input, Setting};
use crate::report::{Diagnostic, Source};
use crate::sheet::markup::Markup;
use crate::sheet::toml_text;

pub(super) struct Block {
    pub(super) language: String,
    /// The opening line.
    pub(super) fence: Range<usize>,
    /// The text inside, without the indentation of a list or the marks of a quote.
    toml: String,
    /// Pairs of offsets, in `toml` and in the Markdown, from which the two run in step.
    anchors: Vec<(usize, usize)>,
}

/// The word after an opening fence.
pub(crate) fn block_language(info: &str) -> String {
    info.chars()
        .take_while(|letter| letter.is_ascii_alphanumeric() || "-_".contains(*letter))
        .collect()
}

/// Whether a block's language is `exercise`, or a slip for it.
pub(crate) fn resembles_exercise(language: &str) -> bool {
    strsim::levenshtein(&language.to_lowercase(), EXERCISE_BLOCK) <= 2
}

/// The blocks whose language resembles `exercise`.
pub(super) fn find(markdown: &str) -> Vec<Block> {
    let extensions = Options::ENABLE_TABLES | Options::ENABLE_FOOTNOTES;
    let mut events = Parser::new_ext(markdown, extensions).into_offset_iter();
    let mut blocks = Vec::new();
    while let Some((event, range)) = events.next() {
        let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) = event else {
            continue;
        };
        let language = block_language(&info);
        if !resembles_exercise(&language) {
            continue;
        }
        let line = markdown[range.clone()].lines().next().unwrap_or_default();
        let fence = range.start..range.start + line.len();
        let (mut toml, mut anchors) = (String::new(), vec![(0, fence.end)]);
        while let Some((Event::Text(text), range)) = events.next() {
            anchors.push((toml.len(), range.start));
            toml.push_str(&text);
        }
        blocks.push(Block { language, fence, toml, anchors });
    }
    blocks
}

impl Block {
    pub(super) fn settings(
        &self,
        source: &Arc<Source>,
        markup: &Markup,
    ) -> Result<Vec<Setting>, Vec<Diagnostic>> {
        let moved = |offset: usize| {
            let index = self.anchors.partition_point(|anchor| anchor.0 <= offset);
            let (inside, outside) = self.anchors[index - 1];
            markup.source_offset(outside + offset - inside).min(source.text.len())
        };
        // A span ends after its last byte, and not before the next, which may be on another line.
        let place = |span: Range<usize>| {
            let first = moved(span.start);
            first..span.last().map_or(first, |last| moved(last) + 1)
        };
        let mut settings =
            toml_text::settings(&Source::new(&source.path, &*self.toml)).map_err(|error| {
                let moved = error.diagnostics.into_iter().map(|fault| fault.moved(source, place));
                moved.collect::<Vec<_>>()
            })?;
        move_settings(&mut settings, &place);
        Ok(settings)
    }
}

fn move_settings(settings: &mut [Setting], place: &impl Fn(Range<usize>) -> Range<usize>) {
    for Setting { key_span, entry, .. } in settings {
        *key_span = place(key_span.clone());
        move_entry(entry, place);
    }
}

fn move_entry(entry: &mut Entry, place: &impl Fn(Range<usize>) -> Range<usize>) {
    let span = place(entry.span.clone());
    // Lines that lost their indentation no longer stand in the source as they are.
    entry.verbatim_at =
        entry.verbatim_at.filter(|_| span.len() == entry.span.len()).map(|at| place(at..at).start);
    entry.span = span;
    match &mut entry.input {
        Input::Text(_) => {}
        Input::List(items) => items.iter_mut().for_each(|item| move_entry(item, place)),
        Input::Table(settings) => move_settings(settings, place),
    }
}
