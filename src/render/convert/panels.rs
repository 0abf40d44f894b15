//! Cuts a tableau that is too wide to read into panels, each holding some of its degrees.

use std::ops::Range;

use super::division::Division;
use super::tree::{Block, Inline};

/// What to write in place of a tableau. `measure` gives a formula's width, in `room`'s unit.
pub(super) fn cut(division: &Division, room: f32, measure: impl Fn(&str) -> f32) -> Vec<Panel> {
    let mut panels = Vec::new();
    let mut divisor = division.divisor.as_str();
    if measure(divisor) > room / 3.0 {
        let (start, end) = (Inline::Text("The divisor is ".into()), Inline::Text(".".into()));
        panels.push(Panel::Note(Block::Paragraph(vec![start, Inline::Maths(divisor.into()), end])));
        divisor = "\\text{divisor}";
    }
    let (mut start, mut used) = (0, measure(divisor));
    for column in 0..division.columns() {
        let cells = (0..division.rows.len()).map(|row| measure(&division.spaced_cell(row, column)));
        let width = cells.fold(0.0, f32::max);
        if column > start && used + width > room {
            panels.push(Panel::Tableau(part(division, divisor, start..column)));
            divisor = "\\text{continued}";
            (start, used) = (column, measure(divisor));
        }
        used += width;
    }
    panels.push(Panel::Tableau(part(division, divisor, start..division.columns())));
    panels
}

pub(super) enum Panel {
    Note(Block),
    Tableau(Division),
}

/// The quotient, the dividend, and the steps that reach these columns.
fn part(division: &Division, divisor: &str, columns: Range<usize>) -> Division {
    let cells = |row| columns.clone().map(|column| division.spaced_cell(row, column)).collect();
    let rows: Vec<Vec<String>> = (0..division.rows.len()).map(cells).collect();
    // Rows are kept in pairs, since a row's place decides whether it is ruled.
    let pairs = rows.chunks(2).enumerate();
    let kept = pairs
        .filter(|(index, pair)| *index == 0 || pair.iter().flatten().any(|cell| !cell.is_empty()));
    let rows = kept.flat_map(|(_, pair)| pair).cloned().collect();
    Division { divisor: divisor.to_owned(), rows, bits: division.bits }
}
