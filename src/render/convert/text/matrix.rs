//! Matrices, arrays and cases in Unicode.

use super::drawing::Drawing;
use super::spell;
use crate::render::convert::maths::{Environment, Kind, Node};
use crate::render::convert::tree::Alignment;

pub fn draw(environment: &Environment, tall: bool) -> Drawing {
    let (open, close) = match environment.name {
        "pmatrix" => ("(", ")"),
        "bmatrix" => ("[", "]"),
        "Bmatrix" => ("{", "}"),
        "vmatrix" => ("|", "|"),
        "Vmatrix" => ("‖", "‖"),
        "cases" => ("{", ""),
        _ => ("", ""),
    };
    let body = if tall { grid(environment) } else { Drawing::text(one_line(environment)) };
    body.bracketed(open, close)
}

fn one_line(environment: &Environment) -> String {
    let gap = if environment.name.ends_with("matrix") || environment.name == "array" {
        ", "
    } else {
        " "
    };
    let row = |row: &Vec<Vec<Node>>| {
        row.iter().map(|cell| spell::flat(cell)).collect::<Vec<_>>().join(gap)
    };
    environment.rows.iter().map(row).collect::<Vec<_>>().join("; ")
}

/// A column's alignment, and what goes before it.
fn column_style(environment: &Environment, column: usize) -> (Alignment, &'static str) {
    let gap = if column == 0 { "" } else { "  " };
    match environment.name {
        "aligned" if column % 2 == 1 => (Alignment::Left, " "),
        "cases" => (Alignment::Left, gap),
        "gathered" => (Alignment::Centre, gap),
        "array" => {
            let own =
                environment.columns.split_inclusive(['l', 'c', 'r']).nth(column).unwrap_or("c");
            let alignment = match own.chars().last() {
                Some('l') => Alignment::Left,
                Some('r') => Alignment::Right,
                _ => Alignment::Centre,
            };
            (alignment, if own.contains('|') && column > 0 { " │ " } else { gap })
        }
        _ => (Alignment::Right, gap),
    }
}

fn grid(environment: &Environment) -> Drawing {
    let draw_row = |row: &Vec<Vec<Node>>| row.iter().map(|cell| spell::draw(cell, true)).collect();
    let cells: Vec<Vec<Drawing>> = environment.rows.iter().map(draw_row).collect();
    let count = cells.iter().map(Vec::len).max().unwrap_or(0);
    let columns: Vec<(usize, Alignment, &str)> = (0..count)
        .map(|column| {
            let width = cells.iter().filter_map(|row| row.get(column)).map(Drawing::width).max();
            let (alignment, gap) = column_style(environment, column);
            (width.unwrap_or(0), alignment, gap)
        })
        .collect();
    let is_rule = |node: &Node| matches!(node.kind, Kind::Command("hline", _));
    let (mut lines, empty) = (Vec::new(), Drawing::text(""));
    for (row, source) in cells.iter().zip(&environment.rows) {
        if source[0].first().is_some_and(is_rule) {
            let rule = columns.iter().map(|(width, _, gap)| {
                gap.replace(' ', "─").replace('│', "┼") + &"─".repeat(*width)
            });
            lines.push(rule.collect());
            if source.len() == 1 && source[0].iter().all(is_rule) {
                continue;
            }
        }
        let mut line = Drawing::text("");
        for (column, &(width, alignment, gap)) in columns.iter().enumerate() {
            line.push_str(gap);
            line.append(&row.get(column).unwrap_or(&empty).padded(width, alignment));
        }
        lines.extend(line.lines);
    }
    Drawing::centred(lines)
}
