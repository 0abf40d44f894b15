//! Puts the totals into a gradebook's own export, ready to be imported again.

use std::collections::HashMap;

use super::quoted;
use super::roster::{Match, Roster, students_in};
use super::spreadsheet::Spreadsheet;
use super::vocabulary::{folded, letters, names_student};
use crate::mark::Marked;
use crate::render::points;
use crate::report::Diagnostic;
use crate::sheet::Sheet;

/// The filled table, and what there is to say about it.
pub(crate) struct Gradebook {
    pub(crate) file: Vec<u8>,
    pub(crate) summary: String,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// The item in `Quiz (101)`, `Quiz: Quiz (Real)`, `Quiz [Total Pts: 3] |66` or `Quiz Points Grade <…>`.
fn names_item(heading: &str, item: &str) -> bool {
    let (heading, item) = (folded(heading), folded(item.trim()));
    let starts = [Some(&*heading), heading.split_once(": ").map(|(_, rest)| rest)];
    let rests = starts.into_iter().flatten().filter_map(|start| start.strip_prefix(&item));
    rests.into_iter().any(|rest| {
        rest.is_empty()
            || [" (", " [", " |", " points grade"].iter().any(|next| rest.starts_with(next))
    })
}

/// The column that is asked for, which may be new, or else the one that is named after the sheet.
fn column(heading: &[String], asked: Option<&str>, sheet: &Sheet) -> Result<usize, String> {
    let stem = sheet.0.source.path.file_stem().unwrap_or_default().to_string_lossy();
    let usual = sheet
        .0
        .title
        .as_ref()
        .map(|title| title.text.as_str())
        .into_iter()
        .chain([&*stem, "Grade"]);
    for item in asked.map_or_else(|| usual.collect(), |asked| vec![asked]) {
        let is_feedback = |cell: &String| letters(cell).ends_with("feedback");
        match (0..heading.len())
            .filter(|at| names_item(&heading[*at], item) && !is_feedback(&heading[*at]))
            .collect::<Vec<_>>()[..]
        {
            [] => {}
            [only] => return Ok(only),
            _ => return Err(format!("several columns are named {}", quoted(item))),
        }
    }
    let others: Vec<_> = heading
        .iter()
        .filter(|cell| !names_student(cell))
        .take(12)
        .map(|cell| quoted(cell))
        .collect();
    asked
        .map(|_| heading.len())
        .ok_or_else(|| format!("no column is named after the sheet, among {}", others.join(", ")))
}

/// What the gradebook marks the item out of, if it says.
fn maximum(table: &Spreadsheet, start: usize, column: usize) -> Option<f64> {
    let heading = &table.rows[start - 1].cells;
    let own = heading.get(column)?;
    let stated = ["Total Pts:", "MaxPoints:"].iter().find_map(|label| {
        own.split_once(label)?.1.split([' ', ']', '>']).find(|word| !word.is_empty())
    });
    let in_row = table
        .rows
        .iter()
        .find(|row| letters(row.cell(0)) == "pointspossible")
        .map(|row| row.cell(column));
    let beside = heading
        .iter()
        .position(|cell| letters(cell) == "maximumgrade")
        .and_then(|at| Some(table.rows.get(start)?.cell(at)));
    stated.or(in_row).or(beside)?.replace(',', ".").parse().ok().filter(|most| *most > 0.0)
}

impl Gradebook {
    /// A cell stays as it was unless its student's total is settled.
    pub(crate) fn fill(
        table: &Spreadsheet,
        asked: Option<&str>,
        sheet: &Sheet,
        roster: &Roster,
        class: &[&Marked],
    ) -> Result<Self, Diagnostic> {
        let fault = |at: usize, cause: String, fix: &str| {
            Diagnostic::new(cause, fix)
                .at(&table.source, table.rows.get(at).map_or(0..0, |row| row.span.clone()))
        };
        let (columns, start) = students_in(table).ok_or_else(|| {
            fault(
                0,
                "no column is known to name the students".into(),
                "give the gradebook's own export",
            )
        })?;
        let heading = &table.rows[start - 1].cells;
        let column = column(heading, asked, sheet).map_err(|cause| {
            fault(start - 1, cause, "name an old or a new one with `--gradebook-column`")
        })?;
        let worth = class.first().map_or(0.0, |marked| marked.worth());
        let most = maximum(table, start, column)
            .filter(|most| worth > 0.0 && (most - worth).abs() > 0.005);
        let mut totals: HashMap<_, _> = class
            .iter()
            .filter_map(|marked| Some((&marked.student.key, marked.settled()?)))
            .collect();
        let (mut cells, mut open): (Vec<_>, _) =
            (table.rows.iter().map(|row| row.typed.clone()).collect(), Vec::new());
        let mut put = |at: usize, text: String| {
            let row: &mut Vec<String> = &mut cells[at];
            row.resize(row.len().max(column + 1), String::new());
            row[column] = text;
        };
        let (title, mut filled) =
            (heading.get(column).map_or(asked.unwrap_or_default(), String::as_str), 0);
        for (at, row) in table.rows.iter().enumerate().skip(start - 1) {
            let identity = columns.identity(row);
            let total = match roster.find(&identity) {
                Match::Member(member) if at >= start && !identity.is_nobody() => {
                    totals.remove(&roster.members()[member].key)
                }
                _ => None,
            };
            match total {
                _ if at < start && column == heading.len() => put(at, title.to_owned()),
                _ if at < start => {}
                Some(total) => {
                    put(at, points(most.map_or(total, |most| total * most / worth)));
                    filled += 1;
                }
                None if column == heading.len() => put(
                    at,
                    if letters(row.cell(0)) == "pointspossible" {
                        points(worth)
                    } else {
                        String::new()
                    },
                ),
                None => {}
            }
            open.extend(
                (at >= start && total.is_none() && !identity.is_blank() && !identity.is_nobody())
                    .then(|| identity.student().name),
            );
        }
        let mut lost: Vec<_> = totals.into_keys().cloned().collect();
        lost.sort();
        let warning = |names: Vec<String>, cause: &str, fix: &str| {
            let listed: Vec<_> = names
                .iter()
                .take(10)
                .map(|name| quoted(name))
                .chain(names.get(10).map(|_| "…".into()))
                .collect();
            (!names.is_empty())
                .then(|| Diagnostic::new(format!("{cause} {}", listed.join(", ")), fix))
        };
        let warnings = [
            warning(
                open,
                "the gradebook is left as it was for",
                "settle each `?` in the table of decisions, and mark again",
            ),
            warning(
                lost,
                "the gradebook has no row for",
                "export it again, or give `--roster` with the ids that it uses",
            ),
        ];
        let scaled =
            most.map(|most| format!(", scaled from {} points to {}", points(worth), points(most)));
        Ok(Self {
            file: table.rewritten(cells),
            summary: format!(
                "put {filled} totals in the column {}{}",
                quoted(title),
                scaled.unwrap_or_default()
            ),
            warnings: warnings.into_iter().flatten().collect(),
        })
    }
}
