//! Builds paragraphs and what is in them, and puts back what was lifted out.

use pulldown_cmark::{Event, LinkType, Tag};

use super::build::{Builder, Result};
use super::lift::Token;
use super::references::Reference;
use super::{link, printable};
use crate::render::convert::image::percent_decoded;
use crate::render::convert::tree::{Block, Inline, Style, anchor};
use crate::sheet::markup::EMBED;

pub(super) fn is_inline(event: &Event) -> bool {
    match event {
        Event::Start(tag) => {
            matches!(tag, Tag::Emphasis | Tag::Strong | Tag::Link { .. } | Tag::Image { .. })
        }
        Event::End(_) | Event::Rule => false,
        _ => true,
    }
}

impl Builder<'_> {
    /// Reads a run of inline events, which each display splits into separate paragraphs.
    pub(super) fn paragraph(&mut self, blocks: &mut Vec<Block>) -> Result<()> {
        let mut inlines = Vec::new();
        self.label = None;
        while self.events.peek().is_some_and(|(event, _)| is_inline(event)) {
            match self.next()? {
                Some(Event::Text(text) | Event::Html(text)) => {
                    self.text(&text, &mut inlines, Some(blocks))?
                }
                Some(event) => self.inline(event, &mut inlines)?,
                None => break,
            }
        }
        if let Some(label) = self.label.take() {
            self.captioned(label, &mut inlines, blocks);
        }
        end_paragraph(&mut inlines, blocks);
        Ok(())
    }

    /// A paragraph with a label is a figure or the caption of a table.
    fn captioned(&mut self, label: String, inlines: &mut Vec<Inline>, blocks: &mut Vec<Block>) {
        trim(inlines);
        match &mut inlines[..] {
            [Inline::Text(text), ..]
                if let Some(rest) = text.strip_prefix(": ").or(text.strip_prefix("Table: ")) =>
            {
                *text = rest.to_owned();
                inlines.splice(..0, self.caption("Table", Some(label)));
            }
            [Inline::Image(_)] => {
                end_paragraph(inlines, blocks);
                *inlines = self.caption("Figure", Some(label));
                inlines.append(&mut self.description);
            }
            _ => {}
        }
    }

    pub(super) fn inlines(&mut self) -> Result<Vec<Inline>> {
        let mut inlines = Vec::new();
        while let Some(event) = self.next()? {
            self.inline(event, &mut inlines)?;
        }
        Ok(inlines)
    }

    fn inline(&mut self, event: Event, inlines: &mut Vec<Inline>) -> Result<()> {
        match event {
            // `Markup` has removed comments, unless it took their place for code.
            Event::InlineHtml(html) if html.starts_with("<!--") => {}
            Event::InlineHtml(html) if matches!(&*html, "<br>" | "<br/>" | "<br />") => {
                inlines.push(Inline::Break)
            }
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                self.text(&text, inlines, None)?;
            }
            Event::Code(code) => inlines.push(Inline::Code(self.lifted.restore(&code))),
            Event::HardBreak => inlines.push(Inline::Break),
            Event::TaskListMarker(done) => {
                inlines.push(Inline::Maths(if done { "\\checkmark" } else { "\\square" }.into()));
                push_text(inlines, " ");
            }
            Event::FootnoteReference(label) => push_text(inlines, &self.footnote_mark(&label)),
            Event::Start(Tag::Strong) => {
                inlines.push(Inline::Styled(Style::Strong, self.inlines()?))
            }
            Event::Start(Tag::Link { link_type, dest_url, .. }) => {
                let scheme = if link_type == LinkType::Email { "mailto:" } else { "" };
                let url = self.within(scheme.to_owned() + &self.lifted.restore(&dest_url));
                link::push(inlines, &url, self.inlines()?, &self.options.folders);
            }
            Event::Start(Tag::Image { dest_url, title, .. }) => {
                let (offset, mut address) = (self.offset, self.lifted.restore(&dest_url));
                if &*title == EMBED && !self.options.folders.are_closed {
                    address =
                        link::in_vault(&address, self.options.folders.base).unwrap_or(address);
                }
                self.description = self.inlines()?;
                link::push_image(
                    inlines,
                    address,
                    self.description.clone(),
                    &self.options.folders,
                    offset,
                )?;
            }
            Event::Start(_) => inlines.push(Inline::Styled(Style::Emphasis, self.inlines()?)),
            _ if matches!(inlines.last(), Some(Inline::Break)) => {}
            _ => push_text(inlines, " "),
        }
        Ok(())
    }

    /// Points a link within the document at the id that its label or heading was given.
    fn within(&self, url: String) -> String {
        let entry = || {
            let (index, label) =
                (self.options.context?.index, percent_decoded(url.strip_prefix('#')?));
            index.labelled(&label).or_else(|| index.labelled(&anchor(&[Inline::Text(label)])))
        };
        entry().map(|entry| format!("#{}", entry.id)).unwrap_or(url)
    }

    /// Adds text and its formulas. A display is set inline where there are no `blocks` to take it.
    fn text(
        &mut self,
        text: &str,
        inlines: &mut Vec<Inline>,
        mut blocks: Option<&mut Vec<Block>>,
    ) -> Result<()> {
        let lifted = self.lifted;
        for (prose, piece) in lifted.runs(text) {
            push_text(inlines, &printable(prose).replace(['\n', '\t'], " "));
            let Some(piece) = piece else { continue };
            match (&piece.token, &mut blocks) {
                (Token::Attributes(label), _) => self.label = label.clone(),
                (Token::Reference(reference, offset), _) => {
                    self.reference(reference, *offset, &piece.written, inlines)
                }
                (Token::Formula(formula), Some(blocks)) if formula.display => {
                    if let Some(display) = self.display(formula)? {
                        end_paragraph(inlines, blocks);
                        blocks.push(display);
                    }
                }
                (Token::Formula(formula), _) => {
                    let latex = self.latex(formula)?;
                    inlines.extend((!latex.is_empty()).then_some(Inline::Maths(latex)));
                }
            }
        }
        Ok(())
    }

    fn reference(
        &self,
        reference: &Reference,
        offset: usize,
        written: &str,
        inlines: &mut Vec<Inline>,
    ) {
        match self.resolve(reference, offset) {
            Some((words, id)) => link::push(
                inlines,
                &format!("#{id}"),
                vec![Inline::Text(words)],
                &self.options.folders,
            ),
            None => push_text(inlines, &printable(written.trim_matches('$')).replace('\n', " ")),
        }
    }
}

pub(super) fn push_text(inlines: &mut Vec<Inline>, text: &str) {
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

pub(super) fn trim(inlines: &mut Vec<Inline>) {
    if let Some(Inline::Text(text)) = inlines.first_mut() {
        *text = text.trim_start().to_owned();
    }
    if let Some(Inline::Text(text)) = inlines.last_mut() {
        text.truncate(text.trim_end().len());
    }
    inlines.retain(|inline| !matches!(inline, Inline::Text(text) if text.is_empty()));
}
