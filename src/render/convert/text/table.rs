//! Tables in a terminal.

use unicode_width::UnicodeWidthStr;

use super::drawing::{join, pad};
use crate::render::convert::columns;
use crate::render::convert::tree::Table;

const GAP: &str = "  ";

pub fn table(table: &Table, room: usize) -> String {
    let widest = |column: usize| {
        table.rows.iter().map(|row| super::line(&row[column]).width()).fold(1, usize::max)
    };
    let natural: Vec<f32> =
        (0..table.alignments.len()).map(|column| widest(column) as f32).collect();
    // The last column has no gap after it.
    let pieces =
        columns::fit(&natural, room.saturating_add(GAP.len()) as f32, GAP.len() as f32, 14.0);
    pieces.iter().map(|piece| stacked_piece(table, &piece.columns)).collect::<Vec<_>>().join("\n\n")
}

fn stacked_piece(table: &Table, columns: &[(usize, f32)]) -> String {
    let mut lines = Vec::new();
    for (index, row) in table.rows.iter().enumerate().skip(usize::from(!table.has_header())) {
        let wrapped =
            |&(column, width): &(usize, f32)| super::paragraph(&row[column], width as usize);
        let cells: Vec<Vec<String>> = columns.iter().map(wrapped).collect();
        for line in 0..cells.iter().map(Vec::len).max().unwrap_or(0) {
            let padded = cells.iter().zip(columns).map(|(cell, &(column, width))| {
                pad(
                    cell.get(line).map_or("", String::as_str),
                    width as usize,
                    table.alignments[column],
                )
            });
            lines.push(padded.collect::<Vec<_>>().join(GAP));
        }
        if index == 0 {
            lines.push(
                columns
                    .iter()
                    .map(|column| "─".repeat(column.1 as usize))
                    .collect::<Vec<_>>()
                    .join(GAP),
            );
        }
    }
    join(&lines)
}
