//! Marks answers by checking them, and finds the first false line of working.

mod answer;
mod finding;
mod judge;
mod phrases;
pub(crate) mod scripts;
mod setting;
pub(crate) mod sheets;
pub(crate) mod tables;
#[cfg(test)]
mod tests;
mod text;
mod working;

use serde::Serialize;
use serde_json::{Value, json};

use crate::algebra::{budget, limits};
use crate::render::{Feedback, points, quotation};
use crate::sheet::{Exercise, Sheet, SolvedSheet, Task};
use crate::variants::roster::Student;
use crate::verify::{Verified, saved};
use finding::{Doubt, Finding, Judged, Mistake};
use scripts::{Response, Script};
use setting::Setting;
use working::FalseLine;

/// One student's marks, with an entry for each task of the sheet.
pub(crate) struct Marked {
    student: Student,
    marks: Vec<Mark>,
}

struct Mark {
    id: String,
    label: String,
    worth: f64,
    response: Response,
    verdict: Verdict,
    false_line: Option<FalseLine>,
}

#[derive(Debug, Serialize)]
#[serde(tag = "verdict", rename_all = "kebab-case")]
enum Verdict {
    Right,
    Wrong(Mistake),
    Unanswered,
    /// Right as far as it goes.
    Incomplete {
        field: &'static str,
    },
    Flagged(Doubt),
    Written,
}

impl From<Judged> for Verdict {
    fn from(judged: Judged) -> Self {
        match judged {
            Ok(()) => Self::Right,
            Err(Finding::Wrong(mistake)) => Self::Wrong(mistake),
            Err(Finding::Missing(field)) => Self::Incomplete { field },
            Err(Finding::Doubt(doubt)) => Self::Flagged(doubt),
        }
    }
}

impl Verdict {
    /// The same as in feedback.
    fn name(&self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Wrong(_) => "wrong",
            Self::Unanswered => "unanswered",
            Self::Incomplete { .. } => "incomplete",
            Self::Flagged(_) => "flagged",
            Self::Written => "written",
        }
    }
}

/// What each task is worth. Parts that have no points share their exercise's equally.
fn worths(sheet: &Sheet) -> impl Iterator<Item = f64> {
    sheet.0.exercises.iter().flat_map(|Exercise { tasks, points, .. }| {
        let shared = points.filter(|_| tasks.iter().all(|task| task.points.is_none()));
        let usual = shared.map_or(1.0, |points| points / tasks.len() as f64);
        tasks.iter().map(move |task| task.points.unwrap_or(usual))
    })
}

/// `own` is the student's variant of `sheet`, or the sheet itself. The points are the sheet's.
pub(crate) fn mark(sheet: &Sheet, own: &SolvedSheet, script: Script) -> Marked {
    let tasks = own.tasks().zip(script.responses).zip(worths(sheet));
    let marks = tasks.map(|(((task, verified), response), worth)| {
        let (verdict, false_line) =
            verified.map_or((Verdict::Written, None), |solved| examine(task, solved, &response));
        Mark {
            id: task.id.clone(),
            label: task.label.clone(),
            worth,
            response,
            verdict,
            false_line,
        }
    });
    Marked { marks: marks.collect(), student: script.student }
}

/// The answer and the working each have an allowance, so that neither can sink the other.
fn examine(task: &Task, solved: &Verified, response: &Response) -> (Verdict, Option<FalseLine>) {
    if response.is_blank() {
        return (Verdict::Unanswered, None);
    }
    let setting = Setting::of(task, solved);
    let judged = match response.answer.is_empty() {
        true => Ok(Err(Finding::Doubt(Doubt::OnlyWorking))),
        false => budget::metered(limits::MARKING_WORK, || {
            judge::judge(solved.solution(), &setting, response)
        }),
    };
    let check = || working::first_false_line(&response.working, &setting);
    let false_line = budget::metered(limits::MARKING_WORK, check).unwrap_or_default();
    (judged.unwrap_or(Err(Finding::Doubt(Doubt::PastLimit))).into(), false_line)
}

impl Mark {
    /// `None` if it is left for the tutor.
    fn points(&self) -> Option<f64> {
        match self.verdict {
            Verdict::Right => Some(self.worth),
            Verdict::Wrong(_) | Verdict::Unanswered => Some(0.0),
            Verdict::Incomplete { .. } | Verdict::Flagged(_) | Verdict::Written => None,
        }
    }

    fn row(&self) -> Value {
        json!({
            "id": self.id,
            "label": self.label,
            "verdict": self.verdict.name(),
            "points": self.points().map(points),
            "worth": points(self.worth),
        })
    }
}

impl Marked {
    fn total(&self) -> f64 {
        self.marks.iter().filter_map(Mark::points).sum()
    }

    fn worth(&self) -> f64 {
        self.marks.iter().map(|mark| mark.worth).sum()
    }

    fn undecided(&self) -> impl Iterator<Item = &Mark> {
        self.marks.iter().filter(|mark| mark.points().is_none())
    }

    /// The points that the tutor has yet to give or withhold.
    fn pending(&self) -> f64 {
        self.undecided().map(|mark| mark.worth).sum()
    }
}

impl Feedback for Marked {
    fn student(&self) -> &str {
        &self.student.name
    }

    fn summary(&self) -> Value {
        json!({
            "total": points(self.total()),
            "worth": points(self.worth()),
            "pending": self.undecided().next().map(|_| points(self.pending())),
            "marks": self.marks.iter().map(Mark::row).collect::<Vec<_>>(),
        })
    }

    fn mark(&self, task: usize) -> Value {
        let mark = &self.marks[task];
        let mut shown = saved::to_value(&mark.verdict);
        shown["points"] = json!(mark.points().map(points));
        shown["worth"] = points(mark.worth).into();
        shown["typed"] = quotation(&mark.response.typed()).into();
        shown["false_line"] = saved::to_value(&mark.false_line);
        shown
    }
}
