//! Builds the tree's blocks from CommonMark's events.

use std::iter::Peekable;

use pulldown_cmark::{self as cmark, CodeBlockKind, Event, Tag};

use super::index::Mark;
use super::inline::{is_inline, trim};
use super::lift::{FOLD, Formula, Lifted};
use super::titled::Open;
use crate::render::convert::diagram::Diagram;
use crate::render::convert::division::Division;
use crate::render::convert::register::Register;
use crate::render::convert::tree::{Alignment, Block, Inline, Table, unbroken};
use crate::render::convert::{ConvertError, Options, Source};
use crate::sheet::block_language;
use crate::sheet::markup::Opening;

const DEEPEST: usize = 48;

pub(super) type Result<T> = std::result::Result<T, ConvertError>;

pub(super) struct Builder<'a> {
    pub events: Peekable<cmark::OffsetIter<'a>>,
    pub lifted: &'a Lifted<'a>,
    pub openings: &'a [Opening],
    pub options: &'a Options<'a>,
    /// Where in the source the last event starts.
    pub offset: usize,
    pub marks: Vec<Mark>,
    /// From the last `{#label}`.
    pub label: Option<String>,
    /// Of the last image.
    pub description: Vec<Inline>,
    depth: usize,
    footnotes: Vec<String>,
}

impl<'a> Builder<'a> {
    pub(super) fn new(lifted: &'a Lifted, options: &'a Options) -> Self {
        let mut extensions = cmark::Options::ENABLE_TABLES | cmark::Options::ENABLE_FOOTNOTES;
        extensions.set(cmark::Options::ENABLE_TASKLISTS, options.source == Source::Author);
        Self {
            events: cmark::Parser::new_ext(&lifted.text, extensions).into_offset_iter().peekable(),
            lifted,
            openings: lifted.markup.map_or(&[], |markup| &markup.openings),
            options,
            offset: 0,
            marks: Vec::new(),
            label: None,
            description: Vec::new(),
            depth: 0,
            footnotes: Vec::new(),
        }
    }

    /// The next event inside the current element, or `None` at its end.
    pub(super) fn next(&mut self) -> Result<Option<Event<'a>>> {
        let Some((event, range)) = self.events.next() else {
            return Ok(None);
        };
        self.offset = self.lifted.source_offset(range.start);
        match event {
            Event::Start(_) => self.descend()?,
            Event::End(_) => {
                self.depth -= 1;
                return Ok(None);
            }
            _ => {}
        }
        Ok(Some(event))
    }

    fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(ConvertError::new(self.offset, "this is nested too deeply; flatten it"));
        }
        Ok(())
    }

    pub(super) fn blocks(&mut self) -> Result<Vec<Block>> {
        let mut blocks = Vec::new();
        // Each with where its body starts in `blocks`.
        let mut open: Vec<(Open, usize)> = Vec::new();
        loop {
            if self.events.peek().is_some_and(|(event, _)| is_inline(event)) {
                // The items of a tight list have no paragraph round their text.
                self.paragraph(&mut blocks)?;
                continue;
            }
            let opened = match self.next()? {
                None => break,
                Some(Event::Start(Tag::Paragraph)) if self.at_fold_line() => self.fold_line()?,
                Some(Event::Start(Tag::Heading { .. })) if self.at_edge() => self.edge()?,
                Some(event) => {
                    self.block(event, &mut blocks)?;
                    continue;
                }
            };
            if let Some(opened) = opened {
                self.descend()?;
                open.push((opened, blocks.len()));
            } else if let Some(last) = open.pop() {
                self.close(last, &mut blocks);
            }
        }
        while let Some(last) = open.pop() {
            self.close(last, &mut blocks);
        }
        Ok(blocks)
    }

    fn at_fold_line(&mut self) -> bool {
        self.options.source == Source::Template
            && matches!(self.events.peek(), Some((Event::Text(text), _)) if text.starts_with(FOLD))
    }

    /// A line that closes a fold gives `None`.
    fn fold_line(&mut self) -> Result<Option<Open>> {
        let mut summary = self.inlines()?;
        if let Some(Inline::Text(text)) = summary.first_mut() {
            *text = text.trim_start_matches([FOLD, ' ', ':']).to_owned();
        }
        trim(&mut summary);
        Ok((!summary.is_empty()).then_some(Open::Fold(summary)))
    }

    fn close(&mut self, (open, start): (Open, usize), blocks: &mut Vec<Block>) {
        self.depth -= 1;
        let body = blocks.split_off(start);
        blocks.extend(open.close(body));
    }

    fn block(&mut self, event: Event, blocks: &mut Vec<Block>) -> Result<()> {
        let Event::Start(tag) = event else {
            blocks.push(Block::Rule);
            return Ok(());
        };
        match tag {
            Tag::Heading { level, .. } => blocks.push(self.heading(level as u8)?),
            Tag::BlockQuote(_) => match self.blocks()? {
                // A callout is written as a quote, and has a frame of its own.
                body if matches!(body[..], [] | [Block::Titled { .. }]) => blocks.extend(body),
                body => blocks.push(Block::Quote(body)),
            },
            Tag::CodeBlock(CodeBlockKind::Fenced(info)) => blocks.extend(self.code(&info)?),
            Tag::CodeBlock(CodeBlockKind::Indented) => blocks.extend(self.code("")?),
            Tag::List(start) => {
                let mut items = Vec::new();
                while self.next()?.is_some() {
                    items.push(self.blocks()?);
                }
                blocks.push(Block::List { start, items });
            }
            Tag::Table(alignments) => blocks.push(Block::Table(self.table(&alignments)?)),
            Tag::FootnoteDefinition(label) => {
                let mark = Inline::Text(self.footnote_mark(&label) + " ");
                let mut note = self.blocks()?;
                match note.first_mut() {
                    Some(Block::Paragraph(inlines)) => inlines.insert(0, mark),
                    _ => blocks.push(Block::Paragraph(vec![mark])),
                }
                blocks.append(&mut note);
            }
            // `Markup` has removed comments, unless it took their place for code.
            Tag::HtmlBlock if matches!(self.events.peek(), Some((Event::Html(html), _)) if html.trim_start().starts_with("<!--")) => {
                while self.next()?.is_some() {}
            }
            // A paragraph, or raw HTML, which is shown as one.
            _ => {
                self.paragraph(blocks)?;
                self.next()?;
            }
        }
        Ok(())
    }

    pub(super) fn footnote_mark(&mut self, label: &str) -> String {
        let index = self.footnotes.iter().position(|known| known == label).unwrap_or_else(|| {
            self.footnotes.push(label.to_owned());
            self.footnotes.len() - 1
        });
        format!("[{}]", index + 1)
    }

    fn code(&mut self, info: &str) -> Result<Option<Block>> {
        let offset = self.offset;
        let mut text = String::new();
        while let Some(Event::Text(part)) = self.next()? {
            text += &self.lifted.restore(&part);
        }
        let block = match (self.options.source, info) {
            (Source::Template, "long-division") => {
                Division::parse(&text, false).map(Block::Division)
            }
            (Source::Template, "long-division bits") => {
                Division::parse(&text, true).map(Block::Division)
            }
            (Source::Template, "shift-register") => Register::parse(&text).map(Block::Register),
            (Source::Template, "diagram") => Diagram::parse(&text).map(Block::Diagram),
            // GitHub's other way to write a display.
            (_, "math") => {
                return self.display(&Formula { latex: text, display: true, offset, label: None });
            }
            _ => {
                Ok(Block::Code { language: block_language(info), text: text.trim_end().to_owned() })
            }
        };
        block.map(Some).map_err(|message| ConvertError::new(offset, message))
    }

    fn table(&mut self, alignments: &[cmark::Alignment]) -> Result<Table> {
        let mut rows = Vec::new();
        while self.next()?.is_some() {
            let mut row = Vec::new();
            while self.next()?.is_some() {
                row.push(unbroken(self.inlines()?));
            }
            row.resize_with(alignments.len(), Vec::new);
            rows.push(row);
        }
        let alignments = alignments.iter().map(|alignment| match alignment {
            cmark::Alignment::None | cmark::Alignment::Left => Alignment::Left,
            cmark::Alignment::Center => Alignment::Centre,
            cmark::Alignment::Right => Alignment::Right,
        });
        Ok(Table { alignments: alignments.collect(), rows })
    }
}
