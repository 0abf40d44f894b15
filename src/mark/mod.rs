//! Marks answers by checking them, and finds the first false line of working.

mod answer;
mod credit;
mod finding;
mod judge;
mod key;
mod phrases;
mod response;
mod setting;
#[cfg(test)]
mod tests;
mod text;
mod working;

use serde::Serialize;
use serde_json::{Value, json};

use crate::algebra::{budget, limits};
use crate::render::convert::{self, Target};
use crate::render::{Feedback, points, quotation};
use crate::sheet::{Exercise, Sheet, SolvedSheet};
use crate::variants::Student;
use crate::verify::{Verified, saved};
pub(crate) use answer::field_named;
pub(crate) use finding::Doubt;
use finding::{Finding, Judged, Mistake};
pub(crate) use key::as_typed;
pub(crate) use response::{Response, Slot};
use setting::Setting;
use working::FalseLine;

/// One student's marks, with an entry for each task of the sheet.
pub(crate) struct Marked {
    pub(crate) student: Student,
    pub(crate) marks: Vec<Mark>,
}

pub(crate) struct Mark {
    pub(crate) id: String,
    label: String,
    pub(crate) worth: f64,
    pub(crate) response: Response,
    pub(crate) verdict: Verdict,
    /// The answer as it was understood.
    pub(crate) read_as: String,
    /// The share of the points that its right fields earn, where the exercise gives partial credit.
    credit: Option<f64>,
    pub(crate) false_line: Option<FalseLine>,
    pub(crate) decision: Option<Decision>,
}

/// What the tutor has said about an answer.
pub(crate) struct Decision {
    pub(crate) points: Option<f64>,
    pub(crate) comment: String,
}

#[derive(Debug, Serialize)]
#[serde(tag = "verdict", rename_all = "kebab-case")]
pub(crate) enum Verdict {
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
    pub(crate) fn slip(&self) -> Option<String> {
        let Self::Wrong(mistake) = self else { return None };
        saved::to_value(&mistake.slip).as_str().map(str::to_owned)
    }

    /// The same as in feedback.
    pub(crate) fn name(&self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Wrong(_) => "wrong",
            Self::Unanswered => "unanswered",
            Self::Incomplete { .. } => "incomplete",
            Self::Flagged(Doubt::Absent) => "absent",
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
pub(crate) fn mark(
    sheet: &Sheet,
    own: &SolvedSheet,
    student: Student,
    responses: Vec<Option<Response>>,
) -> Marked {
    let are_collected: Vec<_> = responses.iter().map(Option::is_some).collect();
    let mut marked = Marked::unjudged(sheet, student, responses, &Doubt::NotCollected);
    let tasks = own.tasks().zip(sheet.tasks()).zip(are_collected);
    for (mark, (((task, verified), original), is_collected)) in marked.marks.iter_mut().zip(tasks) {
        match verified {
            None => mark.verdict = Verdict::Written,
            Some(_) if !is_collected => {}
            Some(_) if mark.response.is_blank() => mark.verdict = Verdict::Unanswered,
            Some(solved) => mark.examine(&Setting::of(task, solved), solved, &original.credit),
        }
    }
    marked
}

impl Mark {
    /// The answer and the working each have an allowance, so that neither can sink the other.
    fn examine(&mut self, setting: &Setting, solved: &Verified, weights: &[(&'static str, f64)]) {
        let response = &self.response;
        let judge = || {
            let judged = judge::judge(solved.solution(), setting, response);
            self.read_as = setting.read_as();
            if matches!(judged, Err(Finding::Wrong(_) | Finding::Missing(_))) && !weights.is_empty()
            {
                self.credit = Some(credit::share(weights, solved, setting, response)?);
            }
            judged
        };
        let judged = match response.answer.is_empty() {
            true => Ok(Err(Finding::Doubt(Doubt::OnlyWorking))),
            false => budget::metered(limits::MARKING_WORK, judge),
        };
        self.verdict = judged.unwrap_or(Err(Finding::Doubt(Doubt::PastLimit))).into();
        let check = || working::first_false_line(&response.working, setting);
        self.false_line = budget::metered(limits::MARKING_WORK, check).unwrap_or_default();
    }

    /// `None` if it is left for the tutor.
    pub(crate) fn points(&self) -> Option<f64> {
        let judged = match self.verdict {
            Verdict::Right => Some(1.0),
            Verdict::Wrong(_) | Verdict::Unanswered => self.credit.or(Some(0.0)),
            Verdict::Incomplete { .. } => self.credit,
            Verdict::Flagged(_) | Verdict::Written => None,
        };
        self.decision
            .as_ref()
            .and_then(|decision| decision.points)
            .or(judged.map(|share| share * self.worth))
    }

    /// Whether it is known whose answer it is, and what sheet they had.
    pub(crate) fn is_judged(&self) -> bool {
        !matches!(self.verdict, Verdict::Flagged(Doubt::Absent | Doubt::Unknown { .. }))
    }

    /// Whether it is right, or wrong in a way that only an answer to this question would be.
    /// `None` if it shows nothing either way.
    pub(crate) fn fits_its_question(&self) -> Option<bool> {
        match &self.verdict {
            Verdict::Right | Verdict::Incomplete { .. } => Some(true),
            Verdict::Wrong(mistake) => Some(mistake.slip.is_some_and(|slip| slip.is_near_miss())),
            Verdict::Unanswered | Verdict::Flagged(_) | Verdict::Written => None,
        }
    }

    /// Leaves a wrong answer to the tutor, since it may have been meant for other numbers.
    pub(crate) fn withhold_zero(&mut self) {
        if matches!(self.verdict, Verdict::Wrong(_)) {
            (self.verdict, self.false_line) = (Verdict::Flagged(Doubt::Matching), None);
        }
    }

    /// What the templates of feedback see.
    pub(crate) fn shown(&self) -> Value {
        let mut shown = saved::to_value(&self.verdict);
        shown["points"] = json!(self.points().map(points));
        shown["worth"] = points(self.worth).into();
        shown["typed"] = quotation(&self.response.typed()).into();
        let bare = |text: &str| text.replace([' ', '*'], "").replace(';', ",");
        shown["read_as"] = json!(
            (bare(&self.read_as) != bare(&self.response.typed())).then(|| quotation(&self.read_as))
        );
        shown["comment"] = json!(self.decision.as_ref().map(|decision| convert::escape(
            &decision.comment.replace('\n', " "),
            Target::Markdown
        )));
        ["decided", "partly"].into_iter().for_each(|key| shown[key] = self.row()[key].take());
        shown["false_line"] = saved::to_value(&self.false_line);
        shown
    }

    fn row(&self) -> Value {
        json!({
            "id": self.id,
            "label": self.label,
            "verdict": self.verdict.name(),
            "points": self.points().map(points),
            "worth": points(self.worth),
            "decided": self.decision.as_ref().is_some_and(|decision| decision.points.is_some()),
            "partly": self.credit.is_some_and(|share| share > 0.0) && self.points().is_some(),
        })
    }
}

impl Marked {
    /// With every answer left for the tutor, for one reason.
    pub(crate) fn unjudged(
        sheet: &Sheet,
        student: Student,
        responses: Vec<Option<Response>>,
        doubt: &Doubt,
    ) -> Self {
        let marks =
            sheet.tasks().zip(responses).zip(worths(sheet)).map(|((task, response), worth)| Mark {
                id: task.id.clone(),
                label: task.label.clone(),
                worth,
                response: response.unwrap_or_default(),
                verdict: Verdict::Flagged(doubt.clone()),
                read_as: String::new(),
                credit: None,
                false_line: None,
                decision: None,
            });
        Self { student, marks: marks.collect() }
    }

    pub(crate) fn is_absent(&self) -> bool {
        self.marks.iter().any(|mark| matches!(mark.verdict, Verdict::Flagged(Doubt::Absent)))
    }

    pub(crate) fn total(&self) -> f64 {
        self.marks.iter().filter_map(Mark::points).sum()
    }

    /// The total, if nothing is left for the tutor.
    pub(crate) fn settled(&self) -> Option<f64> {
        self.marks.iter().map(Mark::points).sum()
    }

    pub(crate) fn worth(&self) -> f64 {
        self.marks.iter().map(|mark| mark.worth).sum()
    }

    /// The points that the tutor has yet to give or withhold.
    pub(crate) fn pending(&self) -> f64 {
        self.marks.iter().filter(|mark| mark.points().is_none()).map(|mark| mark.worth).sum()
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
            "pending": self.settled().is_none().then(|| points(self.pending())),
            "marks": self.marks.iter().map(Mark::row).collect::<Vec<_>>(),
        })
    }

    fn mark(&self, task: usize) -> Value {
        self.marks[task].shown()
    }
}
