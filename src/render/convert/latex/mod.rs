//! Writes LaTeX that stays inside the page. Its macros are in `templates/formats/tex/preamble.tex`.

mod characters;
mod figures;
mod formula;
mod headings;
mod numbered;
mod prose;
mod table;

use super::ConvertError;
use super::division::Division;
use super::panels::{self, Panel};
use super::tree::{Block, Inline};

/// LaTeX refuses lists nested more than six deep, and an exam's questions and parts use two.
const DEEPEST_LIST: usize = 4;

/// A tableau that would have to shrink further than this is cut into panels.
const SMALLEST_SCALE: f32 = 0.7;

type Result<T> = std::result::Result<T, ConvertError>;

/// Where a block is being set.
#[derive(Clone, Copy)]
struct Place {
    /// The width of the line, in ems.
    room: f32,
    lists: usize,
    /// LaTeX's sectioning commands work only outside every list.
    takes_sections: bool,
}

impl Place {
    fn indented(self, ems: f32) -> Self {
        Self { room: self.room - ems, lists: self.lists + 1, takes_sections: false }
    }
}

pub(super) fn document(content: &[Block], room: f32, takes_sections: bool) -> Result<String> {
    blocks(content, Place { room, lists: 0, takes_sections }).map(guard_bracket)
}

pub(super) fn line(inlines: &[Inline], room: f32) -> Result<String> {
    // A title is set larger, so less fits.
    prose::inlines(inlines, room / 3.0).map(guard_bracket)
}

pub(super) fn escape(text: &str) -> String {
    prose::text(text, prose::WIDEST_UNBROKEN)
}

fn blocks(content: &[Block], place: Place) -> Result<String> {
    let mut out = String::new();
    for (index, next) in content.iter().enumerate() {
        // A blank line before a display would add an empty line to the page.
        out += match (index.checked_sub(1).map(|index| &content[index]), next) {
            (None, _) => "",
            (Some(last), _)
                if is_display(next)
                    && (is_display(last) || matches!(last, Block::Paragraph(_))) =>
            {
                "\n"
            }
            (Some(last), Block::Paragraph(text))
                if is_display(last) && continues_sentence(text) =>
            {
                "\n"
            }
            _ => "\n\n",
        };
        out += &block(next, place)?;
    }
    Ok(out)
}

fn is_display(block: &Block) -> bool {
    matches!(block, Block::Display(_) | Block::Equation { .. })
}

fn continues_sentence(paragraph: &[Inline]) -> bool {
    matches!(paragraph.first(), Some(Inline::Text(text)) if text.starts_with(char::is_lowercase))
}

fn block(block: &Block, place: Place) -> Result<String> {
    Ok(match block {
        Block::Paragraph(inlines) => wrap_source(&prose::inlines(inlines, place.room)?),
        Block::Heading { level, id, content } => headings::heading(*level, id, content, place)?,
        Block::Titled { kind, title, body } => headings::titled(kind, title, body, place)?,
        Block::Equation { latex, numbers } => {
            wrap_source(&numbered::display(latex, numbers, place.room)?)
        }
        Block::Display(latex) => wrap_source(&formula::display(latex, place.room)),
        Block::Code { text, .. } => {
            let lines =
                text.lines().map(|line| format!("\\codeline{{{}}}", prose::code(line, place.room)));
            environment("codeblock", "", &lines.collect::<Vec<_>>().join("\n"))
        }
        Block::Quote(body) if place.lists >= DEEPEST_LIST => blocks(body, place)?,
        Block::Quote(body) => {
            environment("quote", "", &guard_bracket(blocks(body, place.indented(5.0))?))
        }
        Block::List { start, items } => list(*start, items, place)?,
        Block::Table(content) => wrap_source(&table::table(content, place.room)?),
        Block::Rule => "\\noindent\\hrulefill".to_owned(),
        Block::Fold { summary, body } => {
            let summary = prose::inlines(summary, place.room)?;
            if place.lists >= DEEPEST_LIST {
                return Ok(format!("\\emph{{{summary}}}\n\n{}", blocks(body, place)?));
            }
            environment("working", &format!("{{{summary}}}"), &blocks(body, place.indented(1.3))?)
        }
        Block::Division(content) => division(content, place)?,
        Block::Register(register) => figures::register(register),
        Block::Diagram(diagram) => figures::diagram(diagram),
    })
}

fn division(division: &Division, place: Place) -> Result<String> {
    let room = place.room / SMALLEST_SCALE;
    if division.width() <= room {
        return Ok(figures::division(division));
    }
    let write = |panel: &Panel| match panel {
        Panel::Note(note) => block(note, place),
        Panel::Tableau(part) => Ok(figures::division(part)),
    };
    let panels = panels::cut(division, room, Division::cell_width);
    Ok(panels.iter().map(write).collect::<Result<Vec<_>>>()?.join("\n"))
}

fn list(start: Option<u64>, items: &[Vec<Block>], place: Place) -> Result<String> {
    let nests = place.lists < DEEPEST_LIST;
    let mut lines = Vec::new();
    for (index, item) in (0..).zip(items) {
        let body = guard_bracket(blocks(item, if nests { place.indented(2.5) } else { place })?);
        let label = start.map_or("\\textbullet".to_owned(), |start| format!("{}.", start + index));
        lines.push(match start {
            _ if !nests => format!("{label}\\ {body}\\par"),
            None | Some(1) => format!("\\item {body}"),
            Some(_) => format!("\\item[{label}] {body}"),
        });
    }
    let name = if start.is_some() { "enumerate" } else { "itemize" };
    Ok(if nests { environment(name, "", &lines.join("\n")) } else { lines.join("\n") })
}

fn environment(name: &str, arguments: &str, body: &str) -> String {
    let end = if body.is_empty() { "" } else { "\n" };
    format!("\\begin{{{name}}}{arguments}\n{body}{end}\\end{{{name}}}")
}

/// Stops `\item` or `\\` from taking what follows for an optional argument or a star.
fn guard_bracket(latex: String) -> String {
    if latex.starts_with(['[', '*']) { format!("{{}}{latex}") } else { latex }
}

/// Breaks long source lines at spaces, for people's editors and for TeX's input buffer.
fn wrap_source(latex: &str) -> String {
    const COLUMNS: usize = 100;
    let mut out = String::with_capacity(latex.len());
    for line in latex.split_inclusive('\n') {
        let mut column = 0;
        for (index, word) in line.split(' ').enumerate() {
            let can_start_line = !matches!(word.trim(), "" | "\\\\" | "\\]");
            let breaks = column + word.len() >= COLUMNS && column > 8 && can_start_line;
            if index > 0 && breaks && !out.ends_with('\\') {
                out.truncate(out.trim_end_matches(' ').len() + usize::from(out.ends_with("\\ ")));
                out.push('\n');
                column = 0;
            } else if index > 0 {
                out.push(' ');
            }
            out.push_str(word);
            column += word.len() + 1;
        }
    }
    out
}
