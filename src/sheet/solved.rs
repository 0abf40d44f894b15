//! Solves and verifies every exercise of a sheet.

use std::sync::Arc;

use rayon::prelude::*;

use super::{Body, Exercise, Sheet, Task};
use crate::algebra::Field;
use crate::notation::Notation;
use crate::problem::{Place, Problem, Refusal};
use crate::report::{Diagnostic, Error, Source};
use crate::solve::{Setting, solve};
use crate::verify::{Fault, Verified, verify};

/// Called as each exercise is finished, to show progress.
pub(crate) type Tick = Arc<dyn Fn() + Send + Sync>;

/// A sheet whose every computed exercise has a solution that the checker has passed.
#[derive(Clone, Debug)]
pub struct SolvedSheet {
    pub(crate) sheet: Sheet,
    /// One for each task, and `None` for a written one.
    solutions: Vec<Option<Verified>>,
}

impl SolvedSheet {
    pub(crate) fn tasks(&self) -> impl Iterator<Item = (&Task, Option<&Verified>)> {
        self.sheet.tasks().zip(self.solutions.iter().map(Option::as_ref))
    }
}

impl Sheet {
    /// Solves each exercise and checks its proof. The error holds every exercise that was refused.
    pub fn solve(&self) -> Result<SolvedSheet, Error> {
        self.solve_with(&|| {})
    }

    pub(crate) fn solve_with(&self, tick: &(dyn Fn() + Sync)) -> Result<SolvedSheet, Error> {
        let tables = first_tables(self.tasks());
        let solve_task = |(index, task): (usize, &Task)| match &task.body {
            Body::Written(_) => Ok(None),
            Body::Computed(problem) => task
                .places
                .working_on(&self.0.source, || {
                    solve_and_verify(problem, &setting(task, problem, index, &tables))
                })
                .map(Some)
                .map_err(|refusal| task.places.diagnose(&self.0.source, refusal).into()),
        };
        let results: Vec<_> = self
            .tasks()
            .collect::<Vec<_>>()
            .into_par_iter()
            .enumerate()
            .map(solve_task)
            .inspect(|_| tick())
            .collect();
        Ok(SolvedSheet { sheet: self.clone(), solutions: Error::gather(results)? })
    }
}

/// Each field whose table of powers a task is sure to show, with the index of the first such task.
fn first_tables<'a>(tasks: impl Iterator<Item = &'a Task>) -> Vec<(usize, Field)> {
    let mut tables = Vec::new();
    for (index, task) in tasks.enumerate() {
        let field = match &task.body {
            Body::Computed(Problem::PowerTable(given)) if given.base == given.field.primitive() => {
                given.field
            }
            Body::Computed(Problem::PrimitiveElements(given)) if given.field.size() <= 32 => {
                given.field
            }
            _ => continue,
        };
        if tables.iter().all(|(_, known)| *known != field) {
            tables.push((index, field));
        }
    }
    tables
}

fn setting(task: &Task, problem: &Problem, index: usize, tables: &[(usize, Field)]) -> Setting {
    let earlier = tables.iter().filter(|(first, _)| *first < index).map(|(_, field)| *field);
    // Powers and vectors are multiplied by the table.
    let is_wanted = matches!(task.look.notation, Some(Notation::Power | Notation::Vector));
    let wanted = Field::of(problem.ring().domain).filter(|_| is_wanted);
    Setting { without: task.look.without.clone(), tabulated: earlier.chain(wanted).collect() }
}

/// What solving would refuse, so that a sheet with other errors has these reported in the same run.
pub(super) fn refusals(source: &Arc<Source>, exercises: &[Exercise]) -> Vec<Diagnostic> {
    let refusal = |task: &Task| match &task.body {
        Body::Computed(problem) => {
            let refusal = task
                .places
                .working_on(source, || solve(problem, &setting(task, problem, 0, &[])))
                .err()?;
            Some(task.places.diagnose(source, refusal))
        }
        Body::Written(_) => None,
    };
    exercises
        .par_iter()
        .flat_map_iter(|exercise| exercise.tasks.iter().filter_map(refusal))
        .collect()
}

pub(crate) fn solve_and_verify(problem: &Problem, setting: &Setting) -> Result<Verified, Refusal> {
    verify(solve(problem, setting)?).map_err(|fault| match fault {
        Fault::PastLimit => Refusal::too_much_work(),
        Fault::Unproved { .. } => Refusal::new(
            Place::Exercise,
            format!("the checker rejects the solution that was found: {fault}"),
            "this is a bug in workings, so please report the exercise",
        ),
    })
}
