//! Writes HTML with MathML. Its classes are styled in `templates/formats/html/style.css`.

mod figures;
mod formula;

use super::ConvertError;
use super::columns;
use super::division::Division;
use super::maths;
use super::numbers;
use super::panels::{self, Panel};
use super::tree::{Alignment, Block, Inline, Style, Table};
pub(crate) use formula::plain_formulas;

/// The width of a printed line, in ems. On a narrower screen a wide table scrolls.
const LINE: f32 = 40.0;

type Result<T> = std::result::Result<T, ConvertError>;

pub(super) fn blocks(content: &[Block]) -> Result<String> {
    Ok(content.iter().map(block).collect::<Result<Vec<_>>>()?.join("\n"))
}

fn block(block: &Block) -> Result<String> {
    Ok(match block {
        Block::Paragraph(content) => format!("<p>{}</p>", inlines(content)?),
        Block::Heading { level, id, content } => {
            let id = if id.is_empty() { String::new() } else { format!(" id=\"{id}\"") };
            format!("<h{level}{id}>{}</h{level}>", inlines(content)?)
        }
        Block::Equation { latex, numbers } => {
            let body = match &numbers[..] {
                [Some(number)] => {
                    format!("{}<span>({})</span>", formula::display(latex), escape(&number.text))
                }
                _ => formula::display(&numbers::written_in(latex, numbers)),
            };
            format!("<div class=\"equation\">{}{body}</div>", inlines(&numbers::anchors(numbers))?)
        }
        Block::Titled { kind, title, body } => {
            let title = match inlines(title)? {
                title if title.is_empty() => title,
                title => format!("<p class=\"title\"><b>{title}</b></p>\n"),
            };
            let (kind, body) = (escape(kind), blocks(body)?);
            format!("<div class=\"titled\" data-kind=\"{kind}\">\n{title}{body}\n</div>")
        }
        Block::Display(latex) => formula::display(latex),
        Block::Code { text, .. } => format!("<pre><code>{}</code></pre>", escape(text)),
        Block::Quote(body) => format!("<blockquote>\n{}\n</blockquote>", blocks(body)?),
        Block::List { start, items } => {
            let item = |item: &Vec<Block>| match &item[..] {
                [Block::Paragraph(content)] => Ok(format!("<li>{}</li>\n", inlines(content)?)),
                _ => Ok(format!("<li>{}</li>\n", blocks(item)?)),
            };
            let items = items.iter().map(item).collect::<Result<String>>()?;
            match start {
                None => format!("<ul>\n{items}</ul>"),
                Some(1) => format!("<ol>\n{items}</ol>"),
                Some(start) => format!("<ol start=\"{start}\">\n{items}</ol>"),
            }
        }
        Block::Table(content) => table(content)?,
        Block::Rule => "<hr>".to_owned(),
        Block::Fold { summary, body } => format!(
            "<details class=\"working\">\n<summary>{}</summary>\n{}\n</details>",
            inlines(summary)?,
            blocks(body)?
        ),
        Block::Division(content) => division(content)?,
        Block::Register(register) => figures::register(register),
        Block::Diagram(diagram) => figures::diagram(diagram),
    })
}

/// Print can shrink a tableau only so far, so a very wide one is cut into panels.
fn division(division: &Division) -> Result<String> {
    let room = 1.3 * LINE;
    if division.width() <= room {
        return Ok(figures::division(division));
    }
    let write = |panel: &Panel| match panel {
        Panel::Note(note) => block(note),
        Panel::Tableau(part) => Ok(figures::division(part)),
    };
    let panels = panels::cut(division, room, Division::cell_width);
    Ok(panels.iter().map(write).collect::<Result<Vec<_>>>()?.join("\n"))
}

fn table(table: &Table) -> Result<String> {
    let widest = |column: usize| {
        table.rows.iter().map(|row| maths::prose_width(&row[column])).fold(1.0, f32::max)
    };
    let natural: Vec<f32> = (0..table.alignments.len()).map(widest).collect();
    let mut parts = Vec::new();
    for piece in columns::fit(&natural, LINE, 1.2, 9.0) {
        let mut out = "<div class=\"wide\"><table class=\"data\">\n".to_owned();
        for (index, row) in table.rows.iter().enumerate().skip(usize::from(!table.has_header())) {
            let tag = if index == 0 { "th" } else { "td" };
            out += if index == 0 { "<thead><tr>" } else { "<tr>" };
            for &(column, _) in &piece.columns {
                let class = match table.alignments[column] {
                    Alignment::Left => "",
                    Alignment::Centre => " class=\"centre\"",
                    Alignment::Right => " class=\"right\"",
                };
                out += &format!("<{tag}{class}>{}</{tag}>", inlines(&row[column])?);
            }
            out += if index == 0 { "</tr></thead>\n" } else { "</tr>\n" };
        }
        parts.push(out + "</table></div>");
    }
    Ok(parts.join("\n"))
}

pub(super) fn inlines(content: &[Inline]) -> Result<String> {
    let mut out = String::new();
    // How much of the next text the last formula has taken.
    let mut taken = 0;
    for (index, inline) in content.iter().enumerate() {
        out += &match inline {
            Inline::Text(text) => escape(&text[std::mem::take(&mut taken)..]),
            Inline::Code(code) => format!("<code>{}</code>", escape(code)),
            Inline::Maths(latex) => {
                let punctuation = match content.get(index + 1) {
                    Some(Inline::Text(next))
                        if next.starts_with(['.', ',', ';', ':', ')', '?']) =>
                    {
                        &next[..1]
                    }
                    _ => "",
                };
                taken = punctuation.len();
                formula::inline(latex, punctuation)
            }
            Inline::Styled(Style::Emphasis, inner) => format!("<em>{}</em>", inlines(inner)?),
            Inline::Styled(Style::Strong, inner) => format!("<strong>{}</strong>", inlines(inner)?),
            Inline::Link { url, content } => {
                format!("<a href=\"{}\">{}</a>", escape(url), inlines(content)?)
            }
            Inline::Image(image) => {
                format!(
                    "<img src=\"{}\" alt=\"{}\">",
                    image.data_uri()?,
                    escape(&image.description)
                )
            }
            Inline::Anchor(id) => format!("<a id=\"{id}\"></a>"),
            Inline::Break => "<br>".to_owned(),
        };
    }
    Ok(out)
}

/// Escapes text for an element or for a quoted attribute.
pub(super) fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            '\'' => out.push_str("&#39;"),
            _ => out.push(letter),
        }
    }
    out
}
