//! Headings and titled blocks.

use super::{DEEPEST_LIST, Place, Result, blocks, environment, prose, wrap_source};
use crate::render::convert::tree::{Block, Inline, plain};

pub(super) fn heading(level: u8, id: &str, content: &[Inline], place: Place) -> Result<String> {
    // Headings are larger and bold, so less fits.
    let text = prose::inlines(content, 8.0)?;
    let label =
        if id.is_empty() { String::new() } else { format!("\\label{{{}}}", prose::label(id)) };
    let name = ["section", "subsection", "subsubsection"].get(usize::from(level) - 1);
    Ok(match name.filter(|_| place.takes_sections) {
        Some(name) => format!("\\{name}*{{{text}}}{label}"),
        None => {
            let gap = if place.takes_sections { "\\medskip" } else { "" };
            format!("{gap}\\noindent\\phantomsection{label}\\textbf{{{text}}}\\par\\nopagebreak")
        }
    })
}

/// The title runs into an indented block, which may break across pages.
pub(super) fn titled(kind: &str, title: &[Inline], body: &[Block], place: Place) -> Result<String> {
    let stop = if plain(title).ends_with(['.', ':', '?', '!']) { "" } else { "." };
    let font = if kind == "proof" { "textit" } else { "textbf" };
    let title = match prose::inlines(title, 8.0)? {
        title if title.is_empty() => title,
        title => wrap_source(&format!("\\textup{{\\{font}{{{title}{stop}}}}}")),
    };
    if place.lists >= DEEPEST_LIST {
        return Ok(format!("{title}\n\n{}", blocks(body, place)?));
    }
    let argument = format!("{{{}}}", if title.is_empty() { "\\kern-0.5em" } else { &title });
    Ok(environment("working", &argument, &blocks(body, place.indented(1.3))?))
}
