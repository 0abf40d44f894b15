//! The tableau and the shift register in Unicode.

use unicode_width::UnicodeWidthStr;

use super::drawing::{Drawing, join, pad};
use super::spell::formula;
use crate::render::convert::diagram::{Diagram, Edge};
use crate::render::convert::division::Division;
use crate::render::convert::register::{Register, Tap};
use crate::render::convert::tree::Alignment;

pub fn division(division: &Division, room: usize) -> String {
    let spell_row = |row| {
        (0..division.columns()).map(|column| formula(&division.spaced_cell(row, column))).collect()
    };
    let cells: Vec<Vec<String>> = (0..division.rows.len()).map(spell_row).collect();
    let widest = |column: usize| cells.iter().map(|row| row[column].width()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..division.columns()).map(widest).collect();
    let gap = if division.bits { "" } else { " " };
    let divisor = formula(&division.divisor);
    let margin = " ".repeat(divisor.width() + 3);
    let span = |widths: &[usize]| widths.iter().map(|width| width + gap.len()).sum::<usize>();
    let mut lines = Vec::new();
    for (index, row) in cells.iter().enumerate() {
        let terms =
            row.iter().zip(&widths).map(|(cell, width)| pad(cell, *width, Alignment::Right));
        let start = if index == 1 { format!("{divisor} │ ") } else { margin.clone() };
        lines.push(start + &terms.collect::<Vec<_>>().join(gap));
        let rule = division.rule_under(index);
        if !rule.is_empty() {
            let start = match index {
                0 => format!("{}┌─", &margin[2..]),
                _ => margin.clone() + &" ".repeat(span(&widths[..rule.start])),
            };
            lines.push(start + &"─".repeat(span(&widths[rule]) - gap.len()));
        }
    }
    // A strip of a wide tableau is mostly empty above and below its diagonal.
    let mut strips = Drawing { lines, baseline: 2 }.strips(room);
    strips.dedup_by(|next, last| next.trim().is_empty() && last.trim().is_empty());
    join(&strips)
}

pub fn register(register: &Register, room: usize) -> String {
    let first_tap = register.first_tap();
    let mut rows = ["   ", "   ", "in "].map(String::from);
    let mut push = |top: String, middle: &str, bottom: &str| {
        rows[0] += &top;
        rows[1] += &pad(middle, top.width(), Alignment::Left);
        rows[2] += bottom;
    };
    for (index, tap) in register.taps.iter().enumerate() {
        let is_fed = |index| first_tap.is_some_and(|first| first < index);
        let line = |fed: bool, width: usize| if fed { "─" } else { " " }.repeat(width);
        if !matches!(tap, Tap::Absent) {
            let factor = match tap {
                Tap::Multiplier(latex) => format!("×{}", formula(latex)),
                _ => String::new(),
            };
            // The label runs on over the cell, and any more of it needs a longer wire.
            let extra = factor.width().saturating_sub(5);
            let cell = format!("[{}]", formula(&format!("r_{{{index}}}")));
            let corner = if is_fed(index) { "─┬" } else { " ┌" };
            let top = format!("{corner}{}", line(true, extra + 1 + cell.width()));
            push(top, &format!(" ↓{factor}"), &format!("→⊕{}→{cell}", line(true, extra)));
        } else {
            let cell = format!("→[{}]", formula(&format!("r_{{{index}}}")));
            push(line(is_fed(index), cell.width()), "", &cell);
        }
    }
    match first_tap {
        Some(_) => push("─┐".to_owned(), " │", "─┴→ out"),
        None => push(String::new(), "", "→ out"),
    }
    join(&Drawing { lines: rows.into(), baseline: 2 }.strips(room))
}

/// Slanting arrows would only tangle in characters, so then every arrow is listed under the drawing.
pub fn diagram(diagram: &Diagram) -> String {
    let (width, height) = diagram.extent();
    let labels: Vec<Vec<char>> =
        diagram.nodes.iter().map(|node| formula(&node.latex).chars().collect()).collect();
    let margin = labels.iter().map(Vec::len).max().unwrap_or(0);
    let cell = |x: f32, y: f32| {
        (((height - y) * 2.5).round() as usize, (x * 5.0).round() as usize + margin / 2)
    };
    let mut canvas = vec![vec![' '; cell(width, 0.0).1 + margin + 1]; cell(width, 0.0).0 + 1];
    for edge in diagram.edges.iter().filter(|edge| !edge.is_arrow) {
        let [(top, from), (bottom, to)] = {
            let mut ends = [edge.from, edge.to]
                .map(|index| cell(diagram.nodes[index].x, diagram.nodes[index].y));
            ends.sort_unstable();
            ends
        };
        let stroke = ['\\', '|', '/'][(from.cmp(&to) as isize + 1) as usize];
        for (row, line) in canvas.iter_mut().enumerate().take(bottom).skip(top + 1) {
            line[(from * (bottom - row) + to * (row - top)) / (bottom - top)] = stroke;
        }
    }
    let ends =
        |edge: &Edge| [edge.from, edge.to].map(|at| cell(diagram.nodes[at].x, diagram.nodes[at].y));
    let mut arrows: Vec<_> = diagram.edges.iter().filter(|edge| edge.is_arrow).collect();
    if arrows
        .iter()
        .all(|edge| matches!(ends(edge), [from, to] if from.0 == to.0 || from.1 == to.1))
    {
        arrows
            .drain(..)
            .for_each(|edge| straight_arrow(&mut canvas, ends(edge), labels[edge.to].len()));
    }
    for (node, label) in diagram.nodes.iter().zip(&labels) {
        let (row, column) = cell(node.x, node.y);
        canvas[row][column - label.len() / 2..][..label.len()].copy_from_slice(label);
    }
    let mut lines: Vec<_> =
        canvas.iter().map(|row| row.iter().collect::<String>().trim_end().to_owned()).collect();
    let arrow = |from: usize, to: usize| {
        format!("{} → {}", String::from_iter(&labels[from]), String::from_iter(&labels[to]))
    };
    lines.extend(arrows.chunks(4).map(|row| {
        row.iter().map(|edge| arrow(edge.from, edge.to)).collect::<Vec<_>>().join("   ")
    }));
    lines.join("\n")
}

/// An arrow along a row or a column, which ends at a label of this width.
fn straight_arrow(canvas: &mut [Vec<char>], [from, to]: [(usize, usize); 2], width: usize) {
    if from.1 == to.1 {
        let rows = from.0.min(to.0) + 1..from.0.max(to.0);
        rows.for_each(|row| canvas[row][to.1] = if to.0 < from.0 { '↑' } else { '↓' });
        return;
    }
    let (start, line) = (to.1 - width / 2, &mut canvas[to.0]);
    line[from.1.min(to.1)..from.1.max(to.1)].fill('─');
    let (place, head) =
        if from.1 < to.1 { (start.saturating_sub(1), '→') } else { (start + width, '←') };
    line[place] = head;
}
