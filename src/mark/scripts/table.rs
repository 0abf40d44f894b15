//! A class's answers as CSV, with a row for each student or a row for each answer.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use super::{Class, Headings, Script, Slot};
use crate::report::{Diagnostic, Error};
use crate::variants::roster::{Columns, is_student};
use crate::variants::spreadsheet::{LATEST_HEADING, Row, Spreadsheet};

const EXERCISE: [&str; 4] = ["exercise", "question", "task", "item"];

struct Layout {
    students: Columns,
    /// In the long form, the column that names the exercise.
    exercise: Option<usize>,
    /// What each other column holds. In the long form it has no task of its own.
    slots: Vec<(usize, Option<usize>, Slot)>,
}

impl Layout {
    fn find(heading: &Row, rows: &[Row], headings: &Headings) -> Option<Self> {
        let cells = || heading.cells.iter().enumerate();
        let exercise =
            heading.cells.iter().position(|cell| EXERCISE.contains(&&*cell.to_lowercase()));
        let slot = |(column, cell): (usize, &String)| match (exercise, Slot::named(cell)) {
            (None, _) => headings.slot(cell).map(|(task, slot)| (column, Some(task), slot)),
            (Some(_), Slot::Field(_)) => None,
            (Some(_), slot) => (!cell.is_empty()).then_some((column, None, slot)),
        };
        let slots: Vec<_> = cells().filter_map(slot).collect();
        let mut rest = Row { cells: heading.cells.clone(), span: 0..0 };
        slots.iter().for_each(|(column, ..)| rest.cells[*column].clear());
        let students = Columns::find(&rest, rows).filter(|_| !slots.is_empty())?;
        Some(Self { students, exercise, slots })
    }

    /// What is wrong with the heading, each with its fix.
    fn objections(&self, heading: &Row, headings: &Headings) -> Vec<(String, String)> {
        let used: HashSet<_> =
            self.slots.iter().map(|(column, ..)| *column).chain(self.exercise).collect();
        let unknown = heading.cells.iter().enumerate().filter(|(column, cell)| {
            !used.contains(column) && !cell.is_empty() && !Columns::knows(cell)
        });
        let unknown = unknown.map(|(_, cell)| {
            let cause = format!(
                "the column `{:.60}` is not marked, since it names no answer",
                cell.escape_debug().to_string()
            );
            (
                cause,
                self.exercise.map_or_else(
                    || headings.suggest(cell),
                    |_| "head it `answer` or `working`".into(),
                ),
            )
        });
        let headed: HashSet<_> = self.slots.iter().filter_map(|(_, task, _)| *task).collect();
        let is_absent = |task: &usize| {
            self.exercise.is_none() && headings.is_computed(*task) && !headed.contains(task)
        };
        let absent: Vec<_> =
            (0..headings.tasks()).filter(is_absent).map(|task| headings.id(task)).collect();
        let absent = (!absent.is_empty()).then(|| {
            (
                format!("there is no column for {}, so nobody has answered", absent.join(", ")),
                "head a column with each exercise's id".to_owned(),
            )
        });
        unknown.chain(absent).collect()
    }
}

pub(super) fn read(path: &Path, headings: &Headings) -> Result<Class, Error> {
    let Spreadsheet { source, rows } = Spreadsheet::load(path)?;
    let fault = |row: &Row, cause: String, fix: &str| {
        Diagnostic::new(cause, fix).at(&source, row.span.clone())
    };
    let found = (0..rows.len().min(LATEST_HEADING))
        .find_map(|at| Some((Layout::find(&rows[at], &rows[at + 1..], headings)?, at)));
    let Some((layout, start)) = found else {
        let fix = "head one column `student` and the others with the ids of exercises, or name a `.toml` file";
        let span = rows.first().map_or(0..0, |row| row.span.clone());
        return Err(Diagnostic::new("no row heads both a student and an answer", fix)
            .at(&source, span)
            .into());
    };
    let objections = layout.objections(&rows[start], headings).into_iter();
    let warnings = objections.map(|(cause, fix)| fault(&rows[start], cause, &fix)).collect();
    let mut class = Class { scripts: Vec::new(), warnings };
    let (mut places, mut seen) = (HashMap::new(), HashSet::new());
    for row in rows[start + 1..].iter().filter(|row| is_student(row)) {
        let student = layout.students.student(row);
        let named =
            layout.exercise.map(|column| (row.cell(column), headings.slot(row.cell(column))));
        let who = student.key.escape_debug().to_string();
        let (cause, fix) = match &named {
            _ if student.key.is_empty() => {
                ("this row names no student".into(), "fill in the id".into())
            }
            Some((name, None)) => (
                format!("the sheet has no exercise `{:.60}`", name.escape_debug().to_string()),
                headings.suggest(name),
            ),
            _ if !seen.insert((student.key.clone(), named.clone().and_then(|(_, slot)| slot))) => (
                format!("`{who:.60}` has answered in an earlier row, which is the one marked"),
                "delete one of the rows".into(),
            ),
            _ => {
                let place = *places.entry(student.key.clone()).or_insert(class.scripts.len());
                if place == class.scripts.len() {
                    class.scripts.push(Script::blank(student, headings));
                }
                for (column, task, slot) in &layout.slots {
                    let (task, slot) =
                        match (named.as_ref().and_then(|(_, named)| named.as_ref()), task) {
                            (Some((task, own)), _) => {
                                (task, if *slot == Slot::Answer { own } else { slot })
                            }
                            (None, task) => {
                                (task.as_ref().expect("a wide table heads its tasks"), slot)
                            }
                        };
                    class.scripts[place].responses[*task].add(slot, row.cell(*column));
                }
                continue;
            }
        };
        class.warnings.push(fault(row, cause, &fix));
    }
    Ok(class)
}
