//! A class's answers in a table, with a row for each student or a row for each answer.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::Path;

use super::layout::{Layout, Use, told_columns};
use super::{Collected, Headings, Reading, Script, markup};
use crate::class::quoted;
use crate::class::spreadsheet::{LATEST_HEADING, Row, Spreadsheet};
use crate::class::vocabulary::{ATTEMPTS, TIMES, lists};
use crate::mark::Slot;
use crate::report::{Diagnostic, Error};

const NAME_COLUMNS: &str =
    "say what a column holds, as in `--column 'Your answer=1'` or `--column '#2=id'`";

struct Table<'a> {
    spreadsheet: &'a Spreadsheet,
    heading: &'a Row,
    rows: &'a [Row],
    layout: Layout,
    headings: &'a Headings,
}

pub(super) fn read(
    path: &Path,
    headings: &Headings,
    reading: &Reading,
) -> Result<Collected, Error> {
    let spreadsheet = &Spreadsheet::load(path, reading.encoding)?;
    let (rows, starts) = (&spreadsheet.rows, 0..spreadsheet.rows.len().min(LATEST_HEADING));
    let told = |at: usize| told_columns(&rows[at].cells, reading.columns, headings);
    let headed = |at: usize| {
        Some((Layout::find(&rows[at].cells, &rows[at + 1..], headings, &told(at).ok()?)?, at))
    };
    let Some((layout, at)) = starts.clone().find_map(headed) else {
        starts.map(told).reduce(Result::or).transpose()?;
        let fix = format!(
            "head one column `student` and the others with the ids of exercises, or {NAME_COLUMNS}"
        );
        let span = rows.first().map_or(0..0, |row| row.span.clone());
        return Err(Diagnostic::new("no row heads both a student and an answer", fix)
            .at(&spreadsheet.source, span)
            .into());
    };
    let table = Table { spreadsheet, heading: &rows[at], rows: &rows[at + 1..], layout, headings };
    let mut collected = Collected {
        warnings: spreadsheet.warning.iter().cloned().chain(table.objections()).collect(),
        mappings: vec![format!(
            "reading {}:{}",
            path.display(),
            table.layout.describe(&table.heading.cells, headings)
        )],
        by_position: table.layout.by_position.clone(),
        scripts: Vec::new(),
    };
    table.read_rows(&mut collected)?;
    Ok(collected)
}

impl Table<'_> {
    fn fault(&self, row: &Row, cause: String, fix: &str) -> Diagnostic {
        Diagnostic::new(cause, fix).at(&self.spreadsheet.source, row.span.clone())
    }

    fn exercise_column(&self) -> Option<usize> {
        self.layout.uses.iter().position(|own| *own == Use::Exercise)
    }

    /// What is wrong with the heading.
    fn objections(&self) -> Vec<Diagnostic> {
        let unknown = self.layout.unknown().into_iter().map(|column| {
            let cell = &self.heading.cells[column];
            let fix = format!(
                "if it holds one, say which, as in `--column '#{}={}'`",
                column + 1,
                self.headings.likeliest(cell)
            );
            self.fault(
                self.heading,
                format!("the column {} is not marked, since it names no answer", quoted(cell)),
                &fix,
            )
        });
        let is_absent = |task: &usize| {
            self.exercise_column().is_none()
                && self.headings.is_computed(*task)
                && !self.layout.has_column_for(*task)
        };
        let absent: Vec<_> = (0..self.headings.tasks())
            .filter(is_absent)
            .map(|task| self.headings.id(task))
            .collect();
        let cause =
            format!("there is no column for {}, so that is left for you", absent.join(", "));
        unknown
            .chain((!absent.is_empty()).then(|| self.fault(self.heading, cause, NAME_COLUMNS)))
            .collect()
    }

    /// The attempt's number, or a time that sorts as text.
    fn sent(&self, row: &Row) -> String {
        let under = |list| {
            self.heading
                .cells
                .iter()
                .position(|cell| lists(list, cell))
                .map(|column| row.cell(column))
        };
        let attempt =
            under(ATTEMPTS).and_then(|cell| cell.parse::<u32>().ok()).map(|n| format!("{n:010}"));
        let is_sortable = |time: &&str| {
            time.starts_with("date ")
                || time.get(..4).is_some_and(|year| year.parse::<u16>().is_ok())
        };
        attempt.or(under(TIMES).filter(is_sortable).map(str::to_owned)).unwrap_or_default()
    }

    /// The task of an answer's own row. Blackboard calls its questions `Question ID 1` and so on.
    fn exercise(&self, name: &str, count: usize) -> Option<(usize, Slot)> {
        let counted = name
            .strip_prefix("Question ID ")
            .and_then(|n| self.headings.nth(n.parse::<usize>().ok()?.checked_sub(1)?, count));
        counted
            .map(|task| (task, Slot::Answer))
            .or_else(|| self.headings.slot(name))
            .or_else(|| self.headings.leading(name))
    }

    fn read_rows(&self, collected: &mut Collected) -> Result<(), Diagnostic> {
        let named = |row: &'_ Row| self.exercise_column().map(|column| row.cell(column).to_owned());
        let count = self.rows.iter().filter_map(named).collect::<HashSet<_>>().len();
        let (mut places, mut seen, mut prompts) = (HashMap::new(), HashSet::new(), HashMap::new());
        let mut unsure = BTreeSet::new();
        for row in self.rows {
            let identity = self.layout.students.identity(row);
            if identity.is_nobody() {
                continue;
            }
            if identity.is_blank() {
                collected.warnings.push(self.fault(
                    row,
                    "this row names no student".into(),
                    "fill in the id",
                ));
                continue;
            }
            let (key, exercise) = (
                identity.student().key,
                named(row).map(|name| (self.exercise(&name, count), name)),
            );
            // The rows of one submission go together, until an answer comes a second time.
            let is_new = exercise.as_ref().is_none_or(|(own, _)| {
                !places.contains_key(&key)
                    || own.is_some() && seen.contains(&(places[&key], own.clone()))
            });
            if is_new {
                places.insert(key.clone(), collected.scripts.len());
                let place = (self.spreadsheet.source.clone(), row.span.clone());
                collected.scripts.push(Script {
                    identity,
                    responses: vec![None; self.headings.tasks()],
                    sent: self.sent(row),
                    place,
                });
            }
            let (at, script) = (places[&key], &mut collected.scripts[places[&key]]);
            match &exercise {
                Some((None, name)) => {
                    collected.warnings.push(self.fault(
                        row,
                        format!("the sheet has no exercise {}", quoted(name)),
                        &self.headings.suggest(name),
                    ));
                    unsure.insert(at);
                }
                Some((own, _)) => _ = seen.insert((at, own.clone())),
                None => {}
            }
            for (column, own) in self.layout.uses.iter().enumerate() {
                let (task, slot) = match (own, &exercise) {
                    (Use::Of(task, slot), _) => {
                        (self.prompted(row, column, *task, &mut prompts)?, slot)
                    }
                    (Use::OfRow(slot), Some((Some((task, own)), _))) => {
                        (*task, if *slot == Slot::Answer { own } else { slot })
                    }
                    _ => continue,
                };
                // An empty cell of working does not show that the answer was asked for.
                if *slot != Slot::Working || !row.cell(column).is_empty() {
                    script.add(task, slot, &markup::plain(row.cell(column)));
                }
            }
        }
        // With a row for each answer, one that somebody else has given was asked for.
        let asked: BTreeSet<_> = seen.into_iter().filter_map(|(_, own)| Some(own?.0)).collect();
        for at in places.into_values().filter(|at| !unsure.contains(at)) {
            asked.iter().for_each(|task| collected.scripts[at].add(*task, &Slot::Answer, ""));
        }
        Ok(())
    }

    /// The task of a column in this row, whose question may start with its number. A quiz that
    /// shuffles its questions cannot be read without those.
    fn prompted(
        &self,
        row: &Row,
        column: usize,
        usual: usize,
        seen: &mut HashMap<String, (usize, usize)>,
    ) -> Result<usize, Diagnostic> {
        let Some(text) = self
            .layout
            .prompts
            .iter()
            .find(|(own, _)| *own == column)
            .map(|(_, prompt)| markup::plain(row.cell(*prompt)))
        else {
            return Ok(usual);
        };
        if let Some((task, _)) = self.headings.leading(&text) {
            return Ok(task);
        }
        let is_repeated = self
            .layout
            .prompts
            .iter()
            .filter(|(_, prompt)| markup::plain(row.cell(*prompt)) == text)
            .count()
            > 1;
        match *seen.entry(text.clone()).or_insert((column, row.span.start)) {
            (first, start)
                if first != column && start != row.span.start && !is_repeated && text.len() > 1 =>
            {
                let cause = format!(
                    "the question {} has another number in an earlier row, so the quiz shuffles its questions",
                    quoted(&text)
                );
                Err(self.fault(row, cause, "start each question's text with its exercise's number, or export a row for each answer"))
            }
            _ => Ok(usual),
        }
    }
}
