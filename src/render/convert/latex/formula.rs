//! Sets maths within the line: as it is if it fits, else broken, and scaled as a last resort.

use super::prose::WIDEST_UNBROKEN;
use super::{characters, environment};
use crate::render::convert::maths::{self, Environment, Fragment, Node};

pub fn inline(latex: &str, room: f32) -> String {
    let (nodes, limit) = (maths::nodes(latex), room.min(WIDEST_UNBROKEN));
    let fits = room.is_infinite() || maths::width(&nodes) <= limit;
    let body = if fits { latex.to_owned() } else { breakable(&nodes, limit) };
    format!("${}$", characters::in_maths(&body))
}

/// Adds the breaks that TeX would not find by itself, and scales what cannot be broken.
fn breakable(nodes: &[Node], limit: f32) -> String {
    let mut out = String::new();
    let pieces = maths::pieces(nodes, limit);
    // TeX breaks after a sign, which adds the sign to the term before it. A narrow column has no
    // room for that.
    let is_narrow = limit < WIDEST_UNBROKEN;
    for term in pieces.chunk_by(|_, next| !next.starts_with_sign()) {
        let is_long = term.iter().map(|piece| piece.width).sum::<f32>() > limit;
        for (index, piece) in term.iter().enumerate() {
            if !out.is_empty() && (is_narrow || (is_long && index > 0)) {
                out.push_str(if piece.latex.starts_with(' ') { "\\wrap" } else { "\\wrap " });
            }
            if piece.width > limit + 1.0 {
                out += &format!("\\fitinline{{${}$}}", maths::trim(&piece.latex));
            } else {
                out += &piece.latex;
            }
        }
    }
    out
}

pub fn display(latex: &str, room: f32) -> String {
    let nodes = maths::nodes(latex);
    let fits = maths::width(&nodes) <= room;
    let set = match maths::Rows::of(&nodes) {
        Some(rows) => equations(&rows, fits, room),
        None if fits && !latex.contains("\\begin") => format!("\\[ {latex} \\]"),
        // The width of an array is hard to estimate, and it may also be too tall.
        None if latex.contains("\\begin") && maths::width(&nodes) <= 1.3 * room => {
            format!("\\[ \\fit{{$\\displaystyle {}$}} \\]", latex.replace("\\\\ ", "\\\\\n  "))
        }
        None => environment("longmaths", "", &long_line(&nodes)),
    };
    characters::in_maths(&set)
}

fn long_line(nodes: &[Node]) -> String {
    format!("\\mathsline{{{}}}", breakable(nodes, WIDEST_UNBROKEN))
}

/// Sets `aligned` or `gathered` so that a page may break between its rows.
fn equations(rows: &maths::Rows, fits: bool, room: f32) -> String {
    let Environment { name, rows: cells, .. } = rows.environment;
    let name = if *name == "gathered" { "gather*" } else { "align*" };
    let join = |row: &Vec<Vec<Node>>, gap: &str| {
        let cells = row.iter().map(|cell| maths::source(cell));
        cells.collect::<Vec<_>>().join(gap).trim_start().to_owned()
    };
    let is_tall = |node: &Node| node.source.matches("\\\\").count() > 30;
    let lines = if cells.iter().flatten().flatten().any(is_tall) {
        None
    } else if fits {
        Some(cells.iter().map(|row| join(row, " &")).collect())
    } else {
        broken_rows(cells, room)
    };
    if let Some(lines) = lines {
        return environment(
            name,
            "",
            &format!("  {}{}", lines.join(" \\\\\n  "), rows.punctuation),
        );
    }
    let line = |(index, row): (usize, &Vec<Vec<Node>>)| {
        let end = if index + 1 == cells.len() { &rows.punctuation } else { "" };
        let indent = if row[0].is_empty() { "\\quad " } else { "" };
        let pairs = row
            .chunks(2)
            .map(|pair| pair.iter().map(|cell| maths::source(cell) + " ").collect::<String>());
        long_line(&maths::nodes(&format!(
            "{indent}{}{end}",
            pairs.collect::<Vec<_>>().join("\\quad ")
        )))
    };
    environment("longmaths", "", &cells.iter().enumerate().map(line).collect::<Vec<_>>().join("\n"))
}

/// Keeps the alignment and breaks the right sides, if the left sides leave room for that.
fn broken_rows(rows: &[Vec<Vec<Node>>], room: f32) -> Option<Vec<String>> {
    let left = rows.iter().map(|row| maths::width(&row[0])).fold(0.0, f32::max);
    if left > 0.4 * room || rows.iter().any(|row| row.len() > 2) {
        return None;
    }
    // A continued line is indented by a `\qquad`.
    let room = room - left - 2.0;
    let mut lines = Vec::new();
    for row in rows {
        let pieces = maths::pieces(row.get(1).map_or(&[], Vec::as_slice), WIDEST_UNBROKEN);
        let widths: Vec<f32> = pieces.iter().map(|piece| piece.width).collect();
        if widths.iter().any(|width| *width > room) {
            return None;
        }
        let mut start = format!("{} &", maths::source(&row[0])).trim_start().to_owned();
        if pieces.is_empty() {
            lines.push(start.clone());
        }
        for range in maths::fill(&pieces, &widths, room) {
            let line: String =
                pieces[range].iter().map(|piece: &Fragment| piece.latex.as_str()).collect();
            lines.push(start + maths::trim(&line));
            start = "&\\qquad ".to_owned();
        }
    }
    Some(lines)
}
