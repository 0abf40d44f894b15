//! The tutor's own marks and comments, in a table that each run reads and writes again.

use std::collections::HashMap;
use std::path::Path;

use super::scripts::Headings;
use super::spreadsheet::{Row, Spreadsheet};
use super::tables::{note, row};
use super::{csv, quoted};
use crate::mark::{Decision, Mark, Marked};
use crate::render::points;
use crate::report::{Diagnostic, Error};
use crate::sheet::Sheet;

const HEADING: [&str; 8] =
    ["student", "name", "exercise", "answer", "note", "out of", "points", "comment"];
/// In place of an exercise, it stands for the whole sheet.
const ALL: &str = "all";

/// The rows that the tutor has filled in, with their cells in the order of [`HEADING`].
#[derive(Default)]
pub(crate) struct Decisions {
    rows: Vec<[String; 8]>,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// The same for an answer and for what a spreadsheet makes of it when the file is saved again.
fn gist(answer: &str) -> String {
    let plain: String = answer.chars().filter(|c| !c.is_whitespace()).take(1000).collect();
    plain.trim_start_matches(['\'', '+', '0']).to_lowercase()
}

impl Decisions {
    /// Reads a table, and puts what it says into the marks.
    pub(crate) fn apply(
        path: &Path,
        sheet: &Sheet,
        class: &mut [&mut Marked],
    ) -> Result<Self, Error> {
        let table = Spreadsheet::load(path, None)?;
        let fault = |row: &Row, cause: String, fix: &str| {
            Diagnostic::new(cause, fix).at(&table.source, row.span.clone())
        };
        let Some((heading, rows)) = table.rows.split_first() else { return Ok(Self::default()) };
        let columns = HEADING
            .map(|name| heading.cells.iter().position(|cell| cell.eq_ignore_ascii_case(name)));
        if let [None, ..] | [_, _, None, ..] | [.., None, _] = columns {
            return Err(fault(
                heading,
                "this is not a table of decisions".into(),
                "head its columns `student`, `exercise`, `points` and `comment`",
            )
            .into());
        }
        let places: HashMap<_, _> =
            class.iter().enumerate().map(|(at, marked)| (gist(&marked.student.key), at)).collect();
        let exact: HashMap<_, _> =
            class.iter().enumerate().map(|(at, marked)| (marked.student.key.clone(), at)).collect();
        let (headings, mut decisions) = (Headings::of(sheet), Self::default());
        for row in rows {
            let cells =
                columns.map(|column| column.map_or("", |column| row.cell(column)).to_owned());
            let [student, _, exercise, answer, _, _, given, comment] = &cells;
            let given = Some(given).filter(|given| !["", "?"].contains(&given.as_str()));
            if given.is_none() && comment.is_empty() {
                continue;
            }
            let tasks = match headings.task(exercise) {
                Some(task) => task..task + 1,
                None if exercise == ALL => 0..headings.tasks(),
                None => {
                    return Err(fault(
                        row,
                        format!("the sheet has no exercise {}", quoted(exercise)),
                        &headings.suggest(exercise),
                    )
                    .into());
                }
            };
            let marks = exact
                .get(student)
                .or(places.get(&gist(student)))
                .map(|at| &mut class[*at].marks[tasks]);
            // A decision was about the answer as it then stood, and one for everything about there being none.
            let is_current = |marks: &[Mark]| match exercise.as_str() {
                ALL => marks.iter().all(|mark| !mark.is_judged()),
                _ => answer.is_empty() || gist(answer) == gist(&marks[0].response.typed()),
            };
            match marks {
                Some(marks) if is_current(marks) => {
                    let worth: f64 = marks.iter().map(|mark| mark.worth).sum();
                    let read = |typed: &String| {
                        typed
                            .replace(',', ".")
                            .parse()
                            .ok()
                            .filter(|n| (0.0..=worth + 0.005).contains(n))
                    };
                    let refusal = |typed| {
                        fault(
                            row,
                            format!(
                                "{} is not a number of points from 0 to {}",
                                quoted(typed),
                                points(worth)
                            ),
                            "correct it, or leave it blank",
                        )
                    };
                    let given: Option<f64> =
                        given.map(|typed| read(typed).ok_or_else(|| refusal(typed))).transpose()?;
                    for mark in marks {
                        let share = if worth > 0.0 { mark.worth / worth } else { 0.0 };
                        mark.decision = Some(Decision {
                            points: given.map(|given| given.min(worth) * share),
                            comment: comment.clone(),
                        });
                    }
                }
                Some(_) => {
                    let cause = format!(
                        "the answer of {} has changed since this was decided, so it is not used",
                        quoted(student)
                    );
                    decisions.warnings.push(fault(
                        row,
                        cause,
                        "delete the row, or name the exercise and empty its `answer` to use it",
                    ));
                }
                None => decisions.warnings.push(fault(
                    row,
                    format!("{} is not among these students", quoted(student)),
                    "check the id",
                )),
            }
            decisions.rows.push(cells);
        }
        Ok(decisions)
    }

    /// What the tutor has written, and then a row to fill in for each answer that is still open.
    pub(crate) fn table(&self, class: &[&Marked]) -> Vec<u8> {
        let open = |marked: &&Marked| -> Vec<Vec<String>> {
            let line = |id: &str, answer: &str, mark: &Mark, worth| {
                row([
                    &marked.student.key,
                    &marked.student.name,
                    id,
                    answer,
                    &note(mark),
                    &points(worth),
                    "",
                    "",
                ])
            };
            let marks = marked
                .marks
                .iter()
                .filter(|mark| mark.points().is_none() && mark.decision.is_none());
            match marks.clone().next() {
                Some(first)
                    if marked.is_absent() && marks.clone().count() == marked.marks.len() =>
                {
                    vec![line(ALL, "", first, marked.worth())]
                }
                _ => marks
                    .map(|mark| line(&mark.id, &mark.response.typed(), mark, mark.worth))
                    .collect(),
            }
        };
        let decided = self.rows.iter().map(|cells| cells.to_vec());
        csv([row(HEADING)].into_iter().chain(decided).chain(class.iter().flat_map(open)))
    }
}
