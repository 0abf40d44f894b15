//! Tables that wrap, split and run over pages as they need to.

use super::{Result, environment, guard_bracket, prose};
use crate::render::convert::columns::{self, ColumnGroup};
use crate::render::convert::maths::prose_width;
use crate::render::convert::tree::{Alignment, Inline, Table};

/// Twice `\tabcolsep`, in ems.
const GAP: f32 = 1.2;
const NARROWEST: f32 = 7.0;
/// A table of up to this many lines is kept on one page.
const SHORT: f32 = 12.0;
/// A short table shrinks this far before it wraps or splits.
const SMALLEST_SCALE: f32 = 0.85;
/// A row cannot break across pages, so it must be well short of one.
const TALLEST_ROW: f32 = 28.0;
/// `longtable` needs a second run to align more rows than this, unless the widths are given.
const CHUNK_ROWS: usize = 200;
/// A long table that is narrow goes on beside itself, in groups of columns this far apart.
const GUTTER: f32 = 2.0;
const MOST_GROUPS: usize = 3;
const TALLEST_GROUP: usize = 16;

pub fn table(table: &Table, room: f32) -> Result<String> {
    let widths: Vec<Vec<f32>> =
        table.rows.iter().map(|row| row.iter().map(|cell| prose_width(cell)).collect()).collect();
    let widest = |column: usize| widths.iter().map(|row| row[column]).fold(1.0, f32::max);
    let natural: Vec<f32> = (0..table.alignments.len()).map(widest).collect();
    let whole: f32 = natural.iter().map(|width| width + GAP).sum();
    let groups = (((room + GUTTER) / (whole + GUTTER)) as usize).min(MOST_GROUPS);
    if groups > 1 && table.has_header() && table.rows.len() > SHORT as usize {
        return side_by_side(table, groups);
    }
    let shrinks = table.rows.len() as f32 <= SHORT && whole * SMALLEST_SCALE <= room;
    let room = if shrinks { room / SMALLEST_SCALE } else { room };
    let mut parts = Vec::new();
    for piece in columns::fit(&natural, room, GAP, NARROWEST) {
        let lines = |row: &Vec<f32>| {
            let cells = piece.columns.iter().map(|&(column, width)| (row[column] / width).ceil());
            cells.fold(1.0, f32::max)
        };
        if widths.iter().any(|row| lines(row) > TALLEST_ROW) {
            return records(table, room);
        }
        // A table of an operation is square, and is no use in two halves.
        let most = if table.rows.len() == table.alignments.len() { 3.0 * SHORT } else { SHORT };
        parts.push(tabular(table, &piece, widths.iter().map(lines).sum::<f32>() <= most, room)?);
    }
    Ok(parts.join("\n"))
}

/// A column's letter, and the command that does the same for a column that wraps.
fn alignment(alignment: Alignment) -> (&'static str, &'static str) {
    match alignment {
        Alignment::Left => ("l", "raggedright"),
        Alignment::Centre => ("c", "centering"),
        Alignment::Right => ("r", "raggedleft"),
    }
}

/// Each group repeats the header and is read downwards. A page may break between sets of groups.
fn side_by_side(table: &Table, groups: usize) -> Result<String> {
    let write = |row: &Vec<Vec<Inline>>| {
        let cells = row.iter().map(|cell| prose::inlines(cell, f32::INFINITY));
        Ok(cells.collect::<Result<Vec<_>>>()?.join(" & "))
    };
    let rows = table.rows.iter().map(write).collect::<Result<Vec<_>>>()?;
    let (header, rows) = (rows[0].as_str(), &rows[1..]);
    let groups = if rows.len() > TALLEST_GROUP { groups } else { 2 };
    let height = rows.len().div_ceil(rows.len().div_ceil(groups * TALLEST_GROUP) * groups);
    let letters: String = table.alignments.iter().map(|column| alignment(*column).0).collect();
    let specification = format!("{{{}}}", vec![letters; groups].join("@{\\hspace{3em}}"));
    let line = |cells: Vec<&str>| format!("{} \\\\\n", guard_bracket(cells.join(" & ")));
    let set = |rows: &[String]| {
        let across =
            |first| line(rows.iter().skip(first).step_by(height).map(String::as_str).collect());
        let body: String = (0..height.min(rows.len())).map(across).collect();
        let header = line(vec![header; rows.len().div_ceil(height)]);
        environment(
            "shorttable",
            &specification,
            &format!("\\toprule\n{header}\\midrule\n{body}\\bottomrule"),
        )
    };
    Ok(rows.chunks(height * groups).map(set).collect::<Vec<_>>().join("\n"))
}

fn tabular(table: &Table, piece: &ColumnGroup, is_short: bool, room: f32) -> Result<String> {
    let fixed = piece.wraps || table.rows.len() > CHUNK_ROWS;
    let specification = piece.columns.iter().map(|&(column, width)| {
        let (letter, setting) = alignment(table.alignments[column]);
        if fixed {
            format!(">{{\\{setting}\\arraybackslash}}p{{{:.3}\\linewidth}}", width / room)
        } else {
            letter.to_owned()
        }
    });
    let specification =
        format!("{{{}}}", specification.collect::<Vec<_>>().join(if fixed { " " } else { "" }));
    let mut lines = vec!["\\toprule".to_owned()];
    for (index, row) in table.rows.iter().enumerate() {
        if index > 0 || table.has_header() {
            let cell = |&(column, given): &(usize, f32)| {
                prose::inlines(
                    &row[column],
                    if prose_width(&row[column]) <= given { f32::INFINITY } else { given - 1.5 },
                )
            };
            let cells = piece.columns.iter().map(cell).collect::<Result<Vec<_>>>()?;
            lines.push(format!("{} \\\\", guard_bracket(cells.join(" & "))));
            lines.extend((index == 0).then(|| "\\midrule".to_owned()));
        }
        lines.extend((index == 0 && !is_short).then(|| "\\endhead".to_owned()));
    }
    lines.push("\\bottomrule".to_owned());
    Ok(environment(
        if is_short { "shorttable" } else { "pagedtable" },
        &specification,
        &lines.join("\n"),
    ))
}

/// Sets each row as labelled paragraphs, which can break anywhere.
fn records(table: &Table, room: f32) -> Result<String> {
    let mut paragraphs = Vec::new();
    let labels = &table.rows[0];
    for row in &table.rows[usize::from(table.rows.len() > 1)..] {
        let mut lines = Vec::new();
        for (label, cell) in labels.iter().zip(row) {
            let label = match prose::inlines(label, room)? {
                label if label.is_empty() || table.rows.len() == 1 => String::new(),
                label => label + ": ",
            };
            lines.push(format!("\\noindent {label}{}\\par", prose::inlines(cell, room)?));
        }
        paragraphs.push(lines.join("\n"));
    }
    Ok(environment("flushleft", "", &paragraphs.join("\n\\medskip\n")))
}
