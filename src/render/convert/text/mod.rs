//! Writes Unicode text for a terminal.

mod alphabets;
mod display;
mod drawing;
mod figures;
mod matrix;
mod spell;
mod table;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::division::Division;
use super::indent::{list, prefixed};
use super::numbers;
use super::panels::{self, Panel};
use super::tree::{Block, Inline};
pub(super) use figures::{diagram, register};
pub(super) use spell::formula;

/// However deep the nesting, text gets this many columns.
const NARROWEST: usize = 20;
/// Stands for a space at which a line should not break, until the line is wrapped.
const TIE: char = '\u{a0}';

/// Leaves each outermost paragraph on one line, so that a label can run into it before [`fill`].
pub(super) fn unfilled(content: &[Block], columns: usize) -> String {
    let columns = columns.max(NARROWEST);
    let write = |next: &Block| match next {
        Block::Paragraph(inlines) => tied(inlines, columns),
        _ => block(next, columns),
    };
    content.iter().map(write).collect::<Vec<_>>().join("\n\n")
}

/// Wraps the paragraphs of a finished document. What is indented has been laid out already.
pub(crate) fn fill(document: &str, columns: usize) -> String {
    let columns = columns.max(NARROWEST);
    let lines = document.split('\n').map(|line| {
        if line.starts_with([' ', '│', '┌']) || line.width() <= columns {
            line.replace(TIE, " ")
        } else {
            wrap(line, columns).join("\n")
        }
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// A heading with a rule under it.
pub(crate) fn underlined(heading: &str, rule: &str, columns: usize) -> String {
    let lines = wrap(heading, columns.max(NARROWEST));
    let width = lines.iter().map(|line| line.width()).max().unwrap_or(0);
    format!("{}\n{}", lines.join("\n"), rule.repeat(width))
}

fn blocks(content: &[Block], columns: usize) -> String {
    let columns = columns.max(NARROWEST);
    content.iter().map(|next| block(next, columns)).collect::<Vec<_>>().join("\n\n")
}

fn block(block: &Block, columns: usize) -> String {
    let indented = |text: String| prefixed(&text, "  ", "  ");
    match block {
        Block::Paragraph(inlines) => paragraph(inlines, columns).join("\n"),
        Block::Heading { level, content, .. } => {
            underlined(&line(content), if *level == 1 { "═" } else { "─" }, columns)
        }
        Block::Display(latex) => indented(display::display(latex, columns - 2)),
        Block::Equation { latex, numbers } => {
            indented(display::display(&numbers::written_in(latex, numbers), columns - 2))
        }
        Block::Code { text, .. } => prefixed(text, "    ", "    "),
        Block::Titled { title, body, .. } if title.is_empty() => {
            prefixed(&blocks(body, columns - 2), "│ ", "│ ")
        }
        Block::Quote(body) => prefixed(&blocks(body, columns - 2), "│ ", "│ "),
        Block::List { start, items } => {
            list(*start, items, "•", |item, marker| blocks(item, columns.saturating_sub(marker)))
        }
        Block::Table(content) => indented(table::table(content, columns - 2)),
        Block::Rule => "─".repeat(columns.min(40)),
        Block::Fold { summary, body } | Block::Titled { title: summary, body, .. } => {
            let summary = prefixed(&paragraph(summary, columns - 2).join("\n"), "┌ ", "│ ");
            format!("{summary}\n{}", prefixed(&blocks(body, columns - 2), "│ ", "│ "))
        }
        Block::Division(content) => indented(division(content, columns - 2)),
        Block::Diagram(content) => indented(diagram(content)),
        Block::Register(content) => indented(register(content, columns - 2)),
    }
}

fn division(division: &Division, columns: usize) -> String {
    let whole = figures::division(division, usize::MAX);
    if whole.lines().all(|line| line.width() <= columns) {
        return whole;
    }
    let write = |panel: &Panel| match panel {
        Panel::Note(note) => block(note, columns),
        Panel::Tableau(part) => figures::division(part, columns),
    };
    let measure = |latex: &str| (formula(latex).width() + usize::from(!division.bits)) as f32;
    // The bracket takes three columns.
    let panels = panels::cut(division, (columns - 3) as f32, measure);
    panels.iter().map(write).collect::<Vec<_>>().join("\n\n")
}

pub(super) fn line(inlines: &[Inline]) -> String {
    tied(inlines, usize::MAX).replace([TIE, '\n'], " ")
}

/// The text of some inlines, with ties in place of the spaces inside short formulas and terms.
fn tied(inlines: &[Inline], columns: usize) -> String {
    let part = |inline: &Inline| match inline {
        Inline::Text(text) | Inline::Code(text) => text.clone(),
        Inline::Maths(latex) => match formula(latex) {
            short if short.width() <= columns / 3 => short.replace(' ', &TIE.to_string()),
            long => ["+", "−", "="].iter().fold(long, |text, sign| {
                text.replace(&format!(" {sign} "), &format!(" {sign}{TIE}"))
            }),
        },
        Inline::Styled(_, content) => tied(content, columns),
        Inline::Link { url, content } => match tied(content, columns) {
            text if url.starts_with('#') || url.trim_start_matches("mailto:") == text => text,
            text => format!("{text} <{url}>"),
        },
        Inline::Image(image) => format!("[{}] <{}>", image.description, image.address),
        Inline::Anchor(_) => String::new(),
        Inline::Break => "\n".to_owned(),
    };
    inlines.iter().map(part).collect()
}

fn paragraph(inlines: &[Inline], columns: usize) -> Vec<String> {
    tied(inlines, columns).split('\n').flat_map(|text| wrap(text, columns)).collect()
}

/// Breaks at spaces, and inside a word only if it is longer than a line.
fn wrap(text: &str, columns: usize) -> Vec<String> {
    let (mut lines, mut line, mut used) = (Vec::new(), String::new(), 0);
    for word in text.split(' ').filter(|word| !word.is_empty()) {
        if used > 0 && used + 1 + word.width() > columns {
            lines.push(std::mem::take(&mut line));
            used = 0;
        }
        for letter in (used > 0).then_some(' ').into_iter().chain(word.chars()) {
            let width = letter.width().unwrap_or(0);
            if used > 0 && used + width > columns {
                lines.push(std::mem::take(&mut line));
                used = 0;
            }
            line.push(if letter == TIE { ' ' } else { letter });
            used += width;
        }
    }
    lines.push(line);
    lines
}
