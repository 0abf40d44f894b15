//! A different sheet for every student. Candidates are proposed from the original's trace, solved,
//! and kept if their own trace has the same shape.

mod dice;
mod like;
mod propose;
mod prose;
pub(crate) mod roster;
mod search;
mod shape;
pub(crate) mod spreadsheet;
#[cfg(test)]
mod tests;
mod writer;

use rayon::prelude::*;

use crate::problem::Setting;
use crate::report::{Diagnostic, Error, Source};
use crate::sheet::{Form, Sheet, SolvedSheet};
use dice::Dice;
use roster::Student;
use search::{Changes, Pattern};

/// Counting the variants of an exercise stops when this many draws in a row give no new one, for
/// each that is known.
const PATIENCE: usize = 6;
/// With this many variants in use, nobody needs to be told how many more there are.
const PLENTY: usize = 200;

/// A sheet, ready to be varied.
pub(crate) struct Master {
    sheet: Sheet,
    settings: Vec<Setting>,
    /// One for each exercise, and `None` for one that stays as it is.
    patterns: Vec<Option<Pattern>>,
    /// Why exercises stay as they are, where the author did not ask for that.
    pub(crate) warnings: Vec<Diagnostic>,
}

/// One student's sheet.
pub(crate) struct Variant {
    pub(crate) text: String,
    changes: Vec<Changes>,
}

impl Master {
    pub(crate) fn new(solved: &SolvedSheet) -> Result<Self, Error> {
        let sheet = solved.sheet.clone();
        if !matches!(sheet.0.form, Form::Sheet) {
            let cause = format!(
                "{} is a handout, and only a sheet can be varied",
                sheet.0.source.path.display()
            );
            return Err(Diagnostic::new(cause, "put its exercises in a `.toml` sheet").into());
        }
        let (mut tasks, mut warnings, mut patterns) = (solved.tasks(), Vec::new(), Vec::new());
        for exercise in &sheet.0.exercises {
            let pattern = Pattern::new(tasks.by_ref().take(exercise.tasks.len()));
            let objection =
                pattern.as_ref().and_then(|pattern| prose::objection(&sheet.0, exercise, pattern));
            patterns.push(pattern.filter(|_| objection.is_none()));
            warnings.extend(objection);
        }
        patterns.par_iter_mut().flatten().for_each(Pattern::give_up_early_if_alone);
        Ok(Self { settings: sheet.settings()?, sheet, patterns, warnings })
    }

    /// It depends on the seed, the student's key and each exercise's id, and on nothing else.
    pub(crate) fn variant(&self, seed: u64, student: &Student) -> Variant {
        let vary = |(exercise, pattern): (&crate::sheet::Exercise, &Option<Pattern>)| match pattern
        {
            Some(pattern) => pattern.draw(&mut Dice::new(seed, &[&student.key, &exercise.id])),
            None => Changes::new(),
        };
        let changes: Vec<Changes> =
            self.sheet.0.exercises.iter().zip(&self.patterns).map(vary).collect();
        Variant { text: writer::sheet(&self.settings, &changes, student), changes }
    }

    /// Reads a variant as if it stood where the original does, so that its images are found.
    pub(crate) fn solve(&self, variant: &Variant) -> Result<SolvedSheet, Error> {
        Sheet::from_source(Source::new(&self.sheet.0.source.path, variant.text.clone()))?.solve()
    }

    /// A warning for each exercise that has fewer variants than there are students.
    pub(crate) fn shortages(&self, variants: &[Variant]) -> Vec<Diagnostic> {
        let shortage = |(index, pattern): (usize, &Option<Pattern>)| {
            let (pattern, exercise) = (pattern.as_ref()?, &self.sheet.0.exercises[index]);
            let mut known: std::collections::BTreeSet<_> =
                variants.iter().map(|variant| variant.changes[index].clone()).collect();
            known.insert(Changes::new());
            let (mut dice, mut stale) = (Dice::new(0, &[]), 0);
            while known.len() < variants.len().min(PLENTY) && stale < PATIENCE * known.len() + 24 {
                stale = if known.insert(pattern.draw(&mut dice)) { 0 } else { stale + 1 };
            }
            let found = match known.len() {
                enough if enough >= variants.len().min(PLENTY) => return None,
                1 => "only 1 variant was found, so every student has the same".to_owned(),
                few => format!(
                    "only {few} variants were found, so some of the {} students share one",
                    variants.len()
                ),
            };
            let fix = "use a larger ring or degree, or set `vary = false` to keep it as it is";
            let warning = Diagnostic::new(format!("exercise {}: {found}", exercise.id), fix);
            Some(
                warning
                    .at(&self.sheet.0.source, exercise.tasks[0].places.exercise.clone())
                    .into_warning(),
            )
        };
        self.patterns.par_iter().enumerate().filter_map(shortage).collect()
    }
}
