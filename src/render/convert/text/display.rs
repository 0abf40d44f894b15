//! Displayed maths in a terminal: aligned, and broken at signs.

use super::drawing::{self, Drawing};
use super::spell;
use crate::render::convert::maths::{self, Node};
use crate::render::convert::tree::Alignment;

/// The indent of a continued line.
const HANG: usize = 4;

pub fn display(latex: &str, columns: usize) -> String {
    let nodes = maths::nodes(latex);
    let lines = match maths::Rows::of(&nodes) {
        Some(rows) => equations(&rows, columns),
        None => broken(&nodes, columns),
    };
    drawing::join(&lines)
}

fn equations(rows: &maths::Rows, columns: usize) -> Vec<String> {
    // Each row's left side, its right side, and any remarks in further columns.
    let mut sources: Vec<[String; 3]> = Vec::new();
    for row in &rows.environment.rows {
        let mut cells: Vec<String> = row.iter().map(|cell| maths::source(cell)).collect();
        if rows.environment.name == "gathered" {
            cells.insert(0, String::new());
        }
        cells.resize(cells.len().max(2), String::new());
        let remarks =
            cells[2..].chunks(2).map(|pair| pair.join(" ")).collect::<Vec<_>>().join("\\qquad ");
        sources.push([cells[0].clone(), cells[1].clone(), remarks]);
    }
    if let Some(last) =
        sources.last_mut().and_then(|row| row.iter_mut().rfind(|cell| !cell.is_empty()))
    {
        *last += &rows.punctuation;
    }
    let draw = |latex: &String| spell::draw(&maths::nodes(latex), true);
    let widest =
        |column: usize| sources.iter().map(|row| draw(&row[column]).width()).max().unwrap_or(0);
    let [left, right, remarks] = [0, 1, 2].map(widest);
    let gap = usize::from(left > 0);
    let fits = left + gap + right + if remarks > 0 { HANG + remarks } else { 0 } <= columns;
    let mut lines = Vec::new();
    for row in &sources {
        let mut line = draw(&row[0]).padded(left, Alignment::Right);
        line.push_str(&" ".repeat(gap));
        let rest = if row[2].is_empty() {
            row[1].clone()
        } else {
            format!("{}\\qquad {}", row[1], row[2])
        };
        if fits {
            line.append(&draw(&row[1]).padded(right + HANG, Alignment::Left));
            line.append(&draw(&row[2]));
        } else if left <= columns * 2 / 5 {
            line.append(&Drawing {
                lines: broken(&maths::nodes(&rest), columns - left - gap),
                baseline: 0,
            });
        } else {
            let start = if row[0].is_empty() { "\\quad" } else { &row[0] };
            line = Drawing::centred(broken(&maths::nodes(&format!("{start} {rest}")), columns));
        }
        lines.extend(line.lines);
    }
    lines
}

fn broken(nodes: &[Node], columns: usize) -> Vec<String> {
    let whole = spell::draw(nodes, true);
    if whole.width() <= columns {
        return whole.lines;
    }
    let room = columns.saturating_sub(HANG).max(4);
    // A digit is half an em wide and takes one column.
    let pieces = maths::pieces(nodes, room as f32 / 2.0);
    // After an empty group a sign is spaced as it is in the middle of a formula.
    let draw = |latex: &str, continues: bool| {
        spell::draw(&maths::nodes(&format!("{}{latex}", if continues { "{}" } else { "" })), true)
    };
    let width = |piece: &maths::Fragment| {
        draw(&piece.latex, true).width() + usize::from(piece.latex.ends_with(','))
    };
    let widths: Vec<f32> = pieces.iter().map(|piece| width(piece) as f32).collect();
    let mut lines = Vec::new();
    for range in maths::fill(&pieces, &widths, room as f32) {
        let continues = range.start > 0;
        let indent =
            if continues { HANG - usize::from(pieces[range.start].starts_with_sign()) } else { 0 };
        let latex: String = pieces[range].iter().map(|piece| piece.latex.as_str()).collect();
        let drawing = draw(&latex, continues);
        // A matrix gives up some of its indent sooner than be cut.
        let indent = columns.checked_sub(drawing.width()).map_or(indent, |left| left.min(indent));
        let strips = drawing.strips(columns.saturating_sub(indent));
        lines.extend(strips.into_iter().map(|strip| " ".repeat(indent) + &strip));
    }
    lines
}
