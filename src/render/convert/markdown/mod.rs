//! Writes Markdown that GitHub shows as it was meant.

mod budget;
mod figures;
mod github;

use super::indent::{list, prefixed};
use super::tree::{Alignment, Block, Inline, Style, Table};
use super::{numbers, text};
use crate::sheet::resembles_exercise;
pub(crate) use budget::Excess;
use github::{MathsWriter, Place};

pub(super) fn blocks(blocks: &[Block]) -> String {
    blocks.iter().map(block).collect::<Vec<_>>().join("\n\n")
}

fn block(block: &Block) -> String {
    match block {
        Block::Paragraph(inlines) => line(inlines),
        Block::Heading { level, content, .. } => {
            format!("{} {}", "#".repeat(usize::from(*level)), line(content))
        }
        Block::Display(latex) => github::display(latex),
        Block::Equation { latex, numbers } => {
            let display = github::display(&numbers::written_in(latex, numbers));
            format!("{}\n\n{display}", line(&numbers::anchors(numbers))).trim_start().to_owned()
        }
        Block::Titled { title, body, .. } => {
            let title = if title.is_empty() { String::new() } else { bold_line(title) };
            prefixed(format!("{title}\n\n{}", blocks(body)).trim(), "> ", "> ")
        }
        Block::Code { language, text } => {
            let fence = backticks_round(text, 3);
            // A document must never be taken for a handout.
            let language = if resembles_exercise(language) { "toml" } else { language };
            format!("{fence}{language}\n{text}\n{fence}")
        }
        Block::Quote(body) => prefixed(&blocks(body), "> ", "> "),
        Block::List { start, items } => list(*start, items, "-", |item, _| blocks(item)),
        Block::Table(content) => table(content),
        Block::Rule => "***".to_owned(),
        Block::Fold { summary, body } => {
            prefixed(&format!("**{}**\n\n{}", line(summary), blocks(body)), "> ", "> ")
        }
        Block::Division(division) => figures::division(division),
        Block::Register(register) => figures::register(register),
        Block::Diagram(diagram) => figures::diagram(diagram),
    }
}

/// An anchor stays outside the marks, since after one `**` would not open.
fn bold_line(inlines: &[Inline]) -> String {
    let (anchors, words) = inlines.split_at(usize::from(matches!(inlines[0], Inline::Anchor(_))));
    let is_styled = words.iter().any(|word| matches!(word, Inline::Styled(Style::Strong, _)));
    let mark = if is_styled { "" } else { "**" };
    format!("{}{mark}{}{mark}", line(anchors), line(words))
}

fn table(table: &Table) -> String {
    let cell = |cell: &Vec<Inline>| {
        let mut out = String::new();
        write_inlines(
            cell,
            Place { in_table: true, ..Place::default() },
            &mut MathsWriter::default(),
            &mut out,
        );
        out
    };
    let mut rows: Vec<Vec<String>> =
        table.rows.iter().map(|row| row.iter().map(cell).collect()).collect();
    let rule = table.alignments.iter().map(|alignment| match alignment {
        Alignment::Left => "---".to_owned(),
        Alignment::Centre => ":-:".to_owned(),
        Alignment::Right => "--:".to_owned(),
    });
    rows.insert(1, rule.collect());
    rows.iter().map(|row| format!("| {} |", row.join(" | "))).collect::<Vec<_>>().join("\n")
}

pub(super) fn line(inlines: &[Inline]) -> String {
    let mut out = String::new();
    write_inlines(inlines, Place::default(), &mut MathsWriter::default(), &mut out);
    out
}

fn write_inlines(inlines: &[Inline], place: Place, maths: &mut MathsWriter, out: &mut String) {
    for (index, inline) in inlines.iter().enumerate() {
        match inline {
            Inline::Text(text) => write_text(text, out),
            Inline::Code(code) => {
                let fence = backticks_round(code, 1);
                let pad = if code.contains('`') { " " } else { "" };
                let code = if place.in_table { code.replace('|', "\\|") } else { code.clone() };
                *out += &format!("{fence}{pad}{code}{pad}{fence}");
            }
            // GitHub sets no maths in a link, however it is written.
            Inline::Maths(latex) if place.in_link => write_text(&text::formula(latex), out),
            Inline::Maths(latex) => {
                let (before, after) = (inlines[..index].last(), inlines.get(index + 1));
                if matches!(before, Some(Inline::Maths(_))) {
                    out.push(' ');
                }
                let is_crowded = !stands_apart(before, after);
                maths.inline(latex, Place { is_crowded, ..place }, out);
            }
            Inline::Styled(style, content) => {
                let mark = match style {
                    Style::Emphasis => "*",
                    Style::Strong => "**",
                };
                let in_italics = place.in_italics || matches!(style, Style::Emphasis);
                out.push_str(mark);
                write_inlines(content, Place { in_italics, ..place }, maths, out);
                out.push_str(mark);
            }
            Inline::Link { url, content } => {
                if out.ends_with('!') {
                    out.insert(out.len() - 1, '\\');
                }
                out.push('[');
                write_inlines(content, Place { in_link: true, ..place }, maths, out);
                // An entity in an address would be decoded again, and could spell a scheme.
                let url = if url.contains(';') { url.replace('&', "&amp;") } else { url.clone() };
                *out += &format!("]({url})");
            }
            Inline::Image(image) => {
                *out += &format!("![{}]({})", escape(&image.description), image.address)
            }
            Inline::Anchor(id) => *out += &format!("<a id=\"{id}\"></a>"),
            Inline::Break => out.push_str("\\\n"),
        }
    }
}

/// Whether GitHub sees a formula between these neighbours. It misses `$p$th` and `degree-$n$`.
fn stands_apart(before: Option<&Inline>, after: Option<&Inline>) -> bool {
    let opens = match before {
        None | Some(Inline::Break | Inline::Maths(_)) => true,
        Some(Inline::Text(text)) => text.ends_with([' ', '(']),
        Some(_) => false,
    };
    let joins = |letter: char| letter.is_alphanumeric() || letter == '_';
    opens && !matches!(after, Some(Inline::Text(text)) if text.starts_with(joins))
}

/// A run of backticks longer than any in `code`.
fn backticks_round(code: &str, least: usize) -> String {
    let longest = code.split(|letter| letter != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(least.max(longest + 1))
}

pub(super) fn escape(text: &str) -> String {
    let mut out = String::new();
    write_text(text, &mut out);
    out
}

fn write_text(text: &str, out: &mut String) {
    let starts_line = out.is_empty() || out.ends_with('\n');
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    for (at, letter) in text.char_indices() {
        let next = text[at + letter.len_utf8()..].chars().next();
        let special = match letter {
            '<' => {
                out.push_str("&lt;");
                continue;
            }
            '\\' | '`' | '*' | '[' | ']' | '$' | '|' | '~' => true,
            '_' => {
                !(out.ends_with(char::is_alphanumeric) && next.is_some_and(char::is_alphanumeric))
            }
            '&' => next != Some(' '),
            '#' => (starts_line && at == 0) || next.is_none(),
            '>' | '-' | '+' | '=' | ':' => starts_line && at == 0,
            '.' | ')' => starts_line && at == digits && at > 0 && next == Some(' '),
            _ => false,
        };
        if special {
            out.push('\\');
        }
        out.push(letter);
    }
}
