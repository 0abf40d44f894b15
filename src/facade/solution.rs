//! A solved exercise as data, and a student's variant of a sheet.

use serde_json::Value;

use super::Kind;
use crate::report::Error;
use crate::sheet::{SolvedSheet, Task};
use crate::variants::{Master, Student};
use crate::verify::{Verified, saved};

/// The verified solution of one exercise, or of one part.
#[derive(Clone, Copy, Debug)]
pub struct Solution<'a> {
    pub(super) sheet: &'a SolvedSheet,
    /// Its place among all the tasks of the sheet, of which some may be written.
    pub(crate) index: usize,
    pub(super) task: &'a Task,
    pub(super) verified: &'a Verified,
}

impl<'a> Solution<'a> {
    /// The exercise's `id`, or else its number, as `2` or `2.a`.
    pub fn id(&self) -> &'a str {
        &self.task.id
    }

    /// What was asked.
    pub fn kind(&self) -> Kind {
        Kind(self.verified.solution().kind())
    }

    /// The fields of the answer, as a saved trace has them.
    pub fn answer(&self) -> Value {
        saved::answer(self.verified)
    }

    /// The givens, the steps and the answer: one of the `solutions` of a saved trace.
    pub fn trace(&self) -> Value {
        saved::save(self.id(), self.verified)
    }
}

impl SolvedSheet {
    /// The sheet that was solved.
    pub fn sheet(&self) -> &crate::sheet::Sheet {
        &self.sheet
    }

    /// The solution of each computed exercise or part, in order.
    pub fn solutions(&self) -> impl Iterator<Item = Solution<'_>> {
        self.tasks().enumerate().filter_map(|(index, (task, verified))| {
            Some(Solution { sheet: self, index, task, verified: verified? })
        })
    }

    /// The sheet that `workings variants` gives to the student with this id. Only a TOML sheet can be
    /// varied.
    ///
    /// ```
    /// # use workings::Sheet;
    /// let solved = Sheet::parse("[[exercise]]\nkind = 'gcd'\nring = 'Z'\nf = 391\ng = 323")?.solve()?;
    /// let [first, again, other] = ["s1", "s1", "s2"].map(|student| solved.variant(7, student));
    /// let first = first?;
    /// assert_eq!(first.sheet().text(), again?.sheet().text());
    /// assert_ne!(first.sheet().text(), other?.sheet().text());
    /// # Ok::<(), workings::Error>(())
    /// ```
    pub fn variant(&self, seed: u64, student: &str) -> Result<Self, Error> {
        let student = Student::new(student, "");
        let master = Master::new(self, seed, [&student].into_iter())?;
        master.solve(&master.variant(&student))
    }
}
