//! What a format's template sees of an exercise. A passage that the edition leaves out is empty.

use serde::Serialize;

use super::writer::Writer;
use crate::present::Section;
use crate::render::Edition;
use crate::render::convert::{self, Target};
use crate::render::sections::Sections;
use crate::report::{Diagnostic, Error};
use crate::sheet::{Body, Exercise, Prose, Task};

#[derive(Serialize)]
pub(super) struct ExerciseView {
    number: usize,
    id: String,
    points: Option<String>,
    exam_points: Option<String>,
    /// What is said before the parts.
    intro: String,
    tasks: Vec<TaskView>,
}

#[derive(Serialize)]
struct TaskView {
    part: Option<String>,
    points: Option<String>,
    exam_points: Option<String>,
    checked: bool,
    question: String,
    feedback: String,
    hint: String,
    working: String,
    answer: String,
    remark: String,
}

/// Rounded, so that a sum of tenths prints as one.
pub(crate) fn points(points: f64) -> String {
    ((points.abs() * 1000.0).round() / 1000.0).to_string()
}

/// Points as the `exam` class can add them up, which it does only for wholes and halves.
fn exam_points(worth: f64) -> Option<String> {
    let printed = points(worth);
    match printed.split_once('.') {
        None => Some(printed),
        Some(("0", "5")) => Some("\\half".to_owned()),
        Some((whole, "5")) => Some(format!("{whole}\\half")),
        Some(_) => None,
    }
}

fn joined(first: String, second: String) -> String {
    match (first.is_empty(), second.is_empty()) {
        (true, _) => second,
        (_, true) => first,
        _ => format!("{first}\n\n{second}"),
    }
}

impl Writer<'_> {
    pub(super) fn exercise(
        &self,
        exercise: &Exercise,
        sections: &[Sections],
    ) -> Result<ExerciseView, Error> {
        // The first part's setting comes before all the parts if none differs, and no setting is
        // said twice running.
        let mut settings = sections.iter().map(|sections| sections.get(Section::Setting));
        let shared = settings
            .next()
            .filter(|first| settings.all(|other| other.is_empty() || other == *first));
        let shared = shared.filter(|_| exercise.tasks[0].part.is_some()).unwrap_or_default();
        let mut said = shared;
        let tasks = exercise.tasks.iter().zip(sections).map(|(task, sections)| {
            let setting = sections.get(Section::Setting);
            let is_new = !setting.is_empty() && std::mem::replace(&mut said, setting) != setting;
            self.task(task, if is_new { setting } else { "" }, sections)
        });
        let setting = self.generated(shared, &exercise.tasks[0])?;
        Ok(ExerciseView {
            number: exercise.number,
            id: convert::escape(&exercise.id, self.target),
            points: exercise.points.map(points),
            exam_points: exercise.points.and_then(exam_points),
            intro: joined(setting, self.prose(exercise.statement.as_ref())?),
            tasks: Error::gather(tasks)?,
        })
    }

    /// Warns of the first points that the `exam` class would leave out of its totals.
    pub(super) fn check_exam_points(&self) {
        let uncounted = self.sheet.exercises.iter().find_map(|exercise| {
            let parts = exercise.tasks.iter().filter_map(|task| task.points);
            let worth = parts.chain(exercise.points).find(|worth| exam_points(*worth).is_none())?;
            Some((points(worth), exercise.tasks[0].places.exercise.clone()))
        });
        if let Some((worth, place)) = uncounted {
            let cause =
                format!("the exam class cannot add up {worth} points, so they are only printed");
            let fix = "if you use `addpoints`, give whole or half points";
            self.warnings.add(Diagnostic::new(cause, fix).at(&self.sheet.source, place));
        }
    }

    pub(super) fn theorems(
        &self,
        exercise: &Exercise,
        sections: &[Sections],
    ) -> Result<Vec<String>, Error> {
        let theorems = sections.iter().flat_map(|sections| &sections.theorems);
        theorems.map(|theorem| self.generated(theorem, &exercise.tasks[0])).collect()
    }

    fn task(&self, task: &Task, setting: &str, sections: &Sections) -> Result<TaskView, Error> {
        let passage = |section: Section, own: Option<&Prose>| match own {
            _ if !self.shows(section) => Ok(String::new()),
            Some(_) => self.prose(own),
            None => self.generated(sections.get(section), task),
        };
        let written = match &task.body {
            Body::Written(solution) => Some(solution),
            Body::Computed(_) => None,
        };
        let question = if task.statement.is_none() && convert::is_paragraph(setting) {
            self.generated(&format!("{setting}\n{}", sections.get(Section::Statement)), task)?
        } else {
            let statement = passage(Section::Statement, task.statement.as_ref())?;
            joined(self.generated(setting, task)?, statement)
        };
        Ok(TaskView {
            part: task.part.clone(),
            points: task.points.map(points),
            exam_points: task.points.and_then(exam_points),
            checked: written.is_none(),
            question,
            feedback: self.generated(&sections.feedback, task)?,
            hint: passage(Section::Hint, task.hint.as_ref())?,
            working: passage(Section::Working, written)?,
            answer: passage(Section::Answer, None)?,
            remark: self.prose(task.remark.as_ref().filter(|_| self.shows(Section::Working)))?,
        })
    }

    /// A web page can fold a hint away, so it has one beside each solution too.
    fn shows(&self, section: Section) -> bool {
        self.edition.shows(section)
            || (section, self.target, self.edition)
                == (Section::Hint, Target::Html, Edition::Solutions)
    }
}
