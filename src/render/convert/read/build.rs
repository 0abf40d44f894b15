//! Builds the tree from CommonMark's events, and puts the formulas back.

use std::iter::Peekable;

use pulldown_cmark::{self as cmark, CodeBlockKind, Event, LinkType, Tag};

use super::lift::{FOLD, Formula, Lifted};
use super::{link, printable};
use crate::render::convert::division::Division;
use crate::render::convert::register::Register;
use crate::render::convert::tree::{Alignment, Block, Inline, Style, Table};
use crate::render::convert::{ConvertError, Options, Source, maths};
use crate::sheet::block_language;

const DEEPEST: usize = 48;

type Result<T> = std::result::Result<T, ConvertError>;

struct Builder<'a> {
    events: Peekable<cmark::OffsetIter<'a>>,
    lifted: &'a Lifted,
    options: &'a Options<'a>,
    /// Where in the source the last event starts.
    offset: usize,
    depth: usize,
    footnotes: Vec<String>,
}

pub fn blocks(lifted: &Lifted, options: &Options) -> Result<Vec<Block>> {
    let extensions = cmark::Options::ENABLE_TABLES | cmark::Options::ENABLE_FOOTNOTES;
    let events = cmark::Parser::new_ext(&lifted.text, extensions).into_offset_iter().peekable();
    Builder { events, lifted, options, offset: 0, depth: 0, footnotes: Vec::new() }.blocks()
}

fn is_inline(event: &Event) -> bool {
    match event {
        Event::Start(tag) => {
            matches!(tag, Tag::Emphasis | Tag::Strong | Tag::Link { .. } | Tag::Image { .. })
        }
        Event::End(_) | Event::Rule => false,
        _ => true,
    }
}

impl<'a> Builder<'a> {
    /// The next event inside the current element, or `None` at its end.
    fn next(&mut self) -> Result<Option<Event<'a>>> {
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

    fn blocks(&mut self) -> Result<Vec<Block>> {
        let mut blocks = Vec::new();
        // Each open fold's summary, and where its body starts in `blocks`.
        let mut folds: Vec<(Vec<Inline>, usize)> = Vec::new();
        loop {
            if self.events.peek().is_some_and(|(event, _)| is_inline(event)) {
                // The items of a tight list have no paragraph round their text.
                self.paragraph(&mut blocks)?;
                continue;
            }
            match self.next()? {
                None => break,
                Some(Event::Start(Tag::Paragraph)) if self.at_fold_line() => {
                    let mut summary = self.inlines()?;
                    if let Some(Inline::Text(text)) = summary.first_mut() {
                        *text = text.trim_start_matches([FOLD, ' ', ':']).to_owned();
                    }
                    trim(&mut summary);
                    if !summary.is_empty() {
                        self.descend()?;
                        folds.push((summary, blocks.len()));
                    } else if let Some(fold) = folds.pop() {
                        self.close_fold(fold, &mut blocks);
                    }
                }
                Some(Event::Start(tag)) => self.block(tag, &mut blocks)?,
                Some(_) => blocks.push(Block::Rule),
            }
        }
        while let Some(fold) = folds.pop() {
            self.close_fold(fold, &mut blocks);
        }
        Ok(blocks)
    }

    fn at_fold_line(&mut self) -> bool {
        self.options.source == Source::Template
            && matches!(self.events.peek(), Some((Event::Text(text), _)) if text.starts_with(FOLD))
    }

    fn close_fold(&mut self, (summary, start): (Vec<Inline>, usize), blocks: &mut Vec<Block>) {
        self.depth -= 1;
        let body = blocks.split_off(start);
        blocks.push(Block::Fold { summary, body });
    }

    fn block(&mut self, tag: Tag, blocks: &mut Vec<Block>) -> Result<()> {
        match tag {
            Tag::Heading { level, .. } => {
                let level = (level as u8).saturating_add(self.options.heading_shift).min(6);
                blocks.push(Block::Heading(level, self.inlines()?));
            }
            Tag::BlockQuote(_) => blocks.push(Block::Quote(self.blocks()?)),
            Tag::CodeBlock(CodeBlockKind::Fenced(info)) => blocks.push(self.code(&info)?),
            Tag::CodeBlock(CodeBlockKind::Indented) => blocks.push(self.code("")?),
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
            // A paragraph, or raw HTML, which is shown as one.
            _ => {
                self.paragraph(blocks)?;
                self.next()?;
            }
        }
        Ok(())
    }

    fn footnote_mark(&mut self, label: &str) -> String {
        let index = self.footnotes.iter().position(|known| known == label).unwrap_or_else(|| {
            self.footnotes.push(label.to_owned());
            self.footnotes.len() - 1
        });
        format!("[{}]", index + 1)
    }

    fn code(&mut self, info: &str) -> Result<Block> {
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
            // GitHub's other way to write a display.
            (_, "math") => return self.latex(&text, true, offset).map(Block::Display),
            _ => {
                Ok(Block::Code { language: block_language(info), text: text.trim_end().to_owned() })
            }
        };
        block.map_err(|message| ConvertError::new(offset, message))
    }

    fn table(&mut self, alignments: &[cmark::Alignment]) -> Result<Table> {
        let mut rows = Vec::new();
        while self.next()?.is_some() {
            let mut row = Vec::new();
            while self.next()?.is_some() {
                row.push(self.inlines()?);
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

    /// Reads a run of inline events, which each display splits into separate paragraphs.
    fn paragraph(&mut self, blocks: &mut Vec<Block>) -> Result<()> {
        let mut inlines = Vec::new();
        while self.events.peek().is_some_and(|(event, _)| is_inline(event)) {
            match self.next()? {
                Some(Event::Text(text)) => self.text(&text, &mut inlines, Some(blocks))?,
                Some(event) => self.inline(event, &mut inlines)?,
                None => break,
            }
        }
        end_paragraph(&mut inlines, blocks);
        Ok(())
    }

    fn inlines(&mut self) -> Result<Vec<Inline>> {
        let mut inlines = Vec::new();
        while let Some(event) = self.next()? {
            self.inline(event, &mut inlines)?;
        }
        Ok(inlines)
    }

    fn inline(&mut self, event: Event, inlines: &mut Vec<Inline>) -> Result<()> {
        match event {
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                self.text(&text, inlines, None)?;
            }
            Event::Code(code) => inlines.push(Inline::Code(self.lifted.restore(&code))),
            Event::HardBreak => inlines.push(Inline::Break),
            Event::FootnoteReference(label) => push_text(inlines, &self.footnote_mark(&label)),
            Event::Start(Tag::Strong) => {
                inlines.push(Inline::Styled(Style::Strong, self.inlines()?))
            }
            Event::Start(Tag::Link { link_type, dest_url, .. }) => {
                let scheme = if link_type == LinkType::Email { "mailto:" } else { "" };
                let url = scheme.to_owned() + &self.lifted.restore(&dest_url);
                link::push(inlines, &url, self.inlines()?, &self.options.folders);
            }
            Event::Start(Tag::Image { dest_url, .. }) => {
                let (offset, address) = (self.offset, self.lifted.restore(&dest_url));
                let description = self.inlines()?;
                link::push_image(inlines, address, description, &self.options.folders, offset)?;
            }
            Event::Start(_) => inlines.push(Inline::Styled(Style::Emphasis, self.inlines()?)),
            _ => push_text(inlines, " "),
        }
        Ok(())
    }

    /// Adds text and its formulas. A display is set inline where there are no `blocks` to take it.
    fn text(
        &self,
        text: &str,
        inlines: &mut Vec<Inline>,
        mut blocks: Option<&mut Vec<Block>>,
    ) -> Result<()> {
        for (prose, formula) in self.lifted.runs(text) {
            push_text(inlines, &printable(prose).replace(['\n', '\t'], " "));
            let Some(Formula { latex, display, offset, .. }) = formula else {
                continue;
            };
            let latex = self.latex(latex, *display, *offset)?;
            match &mut blocks {
                _ if latex.is_empty() => {}
                Some(blocks) if *display => {
                    end_paragraph(inlines, blocks);
                    blocks.push(Block::Display(latex));
                }
                _ => inlines.push(Inline::Maths(latex)),
            }
        }
        Ok(())
    }

    fn latex(&self, latex: &str, display: bool, offset: usize) -> Result<String> {
        let checked = match self.options.source {
            Source::Template => maths::parse(latex).map(|_| match maths::trim(latex) {
                latex if display => with_small_fractions(latex),
                latex => latex.to_owned(),
            }),
            Source::Author => maths::vet(&printable(latex), display),
        };
        checked.map_err(|message| ConvertError::new(offset, message))
    }
}

/// A coefficient such as a half should be no taller in a display than the brackets round it.
fn with_small_fractions(latex: &str) -> String {
    fn after_number(text: &str) -> Option<&str> {
        text.strip_prefix('{')?
            .trim_start_matches(|digit: char| digit.is_ascii_digit())
            .strip_prefix('}')
    }
    let mut pieces = latex.split("\\frac");
    let mut out = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let is_numeral = after_number(piece).and_then(after_number).is_some();
        out.extend([if is_numeral { "\\tfrac" } else { "\\frac" }, piece]);
    }
    out
}

fn push_text(inlines: &mut Vec<Inline>, text: &str) {
    match inlines.last_mut() {
        Some(Inline::Text(last)) => last.push_str(text),
        _ if text.is_empty() => {}
        _ => inlines.push(Inline::Text(text.to_owned())),
    }
}

fn end_paragraph(inlines: &mut Vec<Inline>, blocks: &mut Vec<Block>) {
    trim(inlines);
    if !inlines.is_empty() {
        blocks.push(Block::Paragraph(std::mem::take(inlines)));
    }
}

fn trim(inlines: &mut Vec<Inline>) {
    if let Some(Inline::Text(text)) = inlines.first_mut() {
        *text = text.trim_start().to_owned();
    }
    if let Some(Inline::Text(text)) = inlines.last_mut() {
        text.truncate(text.trim_end().len());
    }
    inlines.retain(|inline| !matches!(inline, Inline::Text(text) if text.is_empty()));
}
