//! The marking of one answer.

use std::fmt;

use super::Solution;
use crate::mark::{self, Response, Slot, Verdict};
use crate::render::{Format, Renderer};
use crate::report::Error;
use crate::variants::Student;

/// What marking has found in one answer and its working.
pub struct Mark<'a> {
    solution: Solution<'a>,
    found: mark::Mark,
}

/// Whether an answer is right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Outcome {
    /// It is right, even if a line of the working is not.
    Right,
    /// Some field of it is wrong.
    Wrong,
    /// It is blank.
    Unanswered,
    /// It is right as far as it goes.
    Incomplete,
    /// It cannot be read or checked, and is not counted as wrong.
    Flagged,
}

impl<'a> Solution<'a> {
    /// Marks an answer, and checks its working line by line. Either may be empty.
    ///
    /// ```
    /// use workings::{Format, Kind, Outcome, Renderer, Sheet};
    ///
    /// let solved = Sheet::single(Kind::named("gcd").unwrap(), &[("f", "84"), ("g", "54")])?.solve()?;
    /// let mark = solved.solutions().next().unwrap().mark("3", "84 = 54 + 30\n54 = 30 + 21");
    /// assert_eq!(mark.outcome(), Outcome::Wrong);
    /// assert_eq!((mark.slip().as_deref(), mark.false_line()), (Some("not-greatest"), Some(2)));
    /// assert!(mark.comment(&Renderer::new(), Format::Text)?.contains("not the greatest"));
    /// # Ok::<(), workings::Error>(())
    /// ```
    pub fn mark(&self, answer: &str, working: &str) -> Mark<'a> {
        let mut response = Response::default();
        response.add(&Slot::Answer, answer);
        response.add(&Slot::Working, working);
        let mut responses = vec![None; self.sheet.tasks().count()];
        responses[self.index] = Some(response);
        let mut marked = mark::mark(&self.sheet.sheet, self.sheet, Student::numbered(1), responses);
        Mark { solution: *self, found: marked.marks.swap_remove(self.index) }
    }
}

impl Mark<'_> {
    /// Whether the answer is right.
    pub fn outcome(&self) -> Outcome {
        match self.found.verdict {
            Verdict::Right => Outcome::Right,
            Verdict::Wrong(_) => Outcome::Wrong,
            Verdict::Unanswered => Outcome::Unanswered,
            Verdict::Incomplete { .. } => Outcome::Incomplete,
            Verdict::Flagged(_) | Verdict::Written => Outcome::Flagged,
        }
    }

    /// The points that it earns, or `None` if a person must decide.
    pub fn points(&self) -> Option<f64> {
        self.found.points()
    }

    /// The name of the slip in a wrong answer, where one is recognised.
    pub fn slip(&self) -> Option<String> {
        self.found.verdict.slip()
    }

    /// The first false line of the working, counted from 1.
    pub fn false_line(&self) -> Option<usize> {
        self.found.false_line.as_ref().map(|line| line.number)
    }

    /// All of this in words for the student, in any format but PDF and JSON.
    pub fn comment(&self, renderer: &Renderer, format: Format) -> Result<String, Error> {
        let Solution { task, verified, .. } = self.solution;
        let shown = || {
            let mut shown = self.found.shown();
            shown["alone"] = true.into();
            shown
        };
        Ok(renderer.lone_comment((task, verified), shown, format)?)
    }
}

impl fmt::Debug for Mark<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Mark({}: {:?})", self.solution.id(), self.found.verdict)
    }
}
