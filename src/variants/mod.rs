//! A different sheet for every student. Candidates are proposed from the original's trace, solved,
//! and kept if their own trace has the same shape.

mod deck;
mod dice;
mod like;
mod propose;
mod prose;
mod search;
mod shape;
mod sharing;
mod student;
#[cfg(test)]
mod tests;
mod writer;

use rayon::prelude::*;

use crate::problem::Setting;
use crate::report::{Diagnostic, Error, Source};
use crate::sheet::{Exercise, Form, Sheet, SolvedSheet};
use deck::{Deck, PLENTY};
use dice::Dice;
use search::{Changes, Pattern};
pub(crate) use student::Student;

/// A sheet, ready to be varied.
pub(crate) struct Master {
    sheet: Sheet,
    settings: Vec<Setting>,
    /// One for each exercise, and `None` for one that stays as it is.
    patterns: Vec<Option<Pattern>>,
    seed: u64,
    /// One for each pattern.
    decks: Vec<Option<Deck>>,
    /// Why exercises stay as they are, where the author did not ask for that.
    pub(crate) warnings: Vec<Diagnostic>,
}

/// Without a record of the class, only a small number says where a student stands in it.
fn place_in_deck(student: &Student) -> Option<usize> {
    student.place.or(student.key.parse().ok().filter(|number| (1..=PLENTY).contains(number)))
}

impl Master {
    /// It makes variants for these students only.
    pub(crate) fn new<'a>(
        solved: &SolvedSheet,
        seed: u64,
        students: impl Iterator<Item = &'a Student>,
    ) -> Result<Self, Error> {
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
        Self::dealing(sheet, patterns, seed, students).map(|master| Self { warnings, ..master })
    }

    fn dealing<'a>(
        sheet: Sheet,
        mut patterns: Vec<Option<Pattern>>,
        seed: u64,
        students: impl Iterator<Item = &'a Student>,
    ) -> Result<Self, Error> {
        patterns.par_iter_mut().flatten().for_each(Pattern::give_up_early_if_alone);
        let wanted = students.filter_map(place_in_deck).max().unwrap_or(0);
        let deck = |(exercise, pattern): (&Exercise, &Option<Pattern>)| {
            let mut dice = Dice::new(seed, &[&exercise.id]);
            Some(Deck::grown(Vec::new(), wanted, pattern.as_ref()?, &mut dice))
        };
        let decks = sheet.0.exercises.par_iter().zip(&patterns).map(deck).collect();
        Ok(Self { settings: sheet.settings()?, sheet, patterns, seed, decks, warnings: Vec::new() })
    }

    /// The text of a student's sheet. It depends on the seed, the student's key or place and each exercise's id, and on nothing else.
    pub(crate) fn variant(&self, student: &Student) -> String {
        let vary = |(index, Exercise { id, .. }): (usize, &Exercise)| {
            Some(match place_in_deck(student) {
                Some(number) => self.decks[index]
                    .as_ref()?
                    .deal(number, |round| Dice::new(self.seed, &[id, "round", &round.to_string()])),
                None => self.patterns[index]
                    .as_ref()?
                    .draw(&mut Dice::new(self.seed, &[&student.key, id])),
            })
        };
        let exercises = self.sheet.0.exercises.iter().enumerate();
        let changes: Vec<Changes> =
            exercises.map(|exercise| vary(exercise).unwrap_or_default()).collect();
        writer::sheet(&self.settings, &changes, student)
    }

    /// Reads a variant as if it stood where the original does, so that its images are found.
    pub(crate) fn solve(&self, variant: &str) -> Result<SolvedSheet, Error> {
        Sheet::from_source(Source::new(&self.sheet.0.source.path, variant))?.solve()
    }
}
