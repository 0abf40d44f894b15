//! Puts the solutions of a sheet into a format's document shell.

use rayon::prelude::*;
use serde::Serialize;
use tera::Context;

use super::convert::{self, ConvertError, Options, Source, Target};
use super::solution::{self, Sections};
use super::{Edition, Renderer};
use crate::report::{Diagnostic, Error};
use crate::sheet::{Body, Contents, Exercise, Prose, SolvedSheet, Task};

#[derive(Serialize)]
struct ExerciseView {
    number: usize,
    points: Option<String>,
    /// The setting, if every part has the same one.
    setting: String,
    statement: String,
    tasks: Vec<TaskView>,
}

#[derive(Serialize)]
struct TaskView {
    part: Option<String>,
    points: Option<String>,
    checked: bool,
    setting: String,
    statement: String,
    working: String,
    answer: String,
    remark: String,
}

struct Writer<'a> {
    sheet: &'a Contents,
    target: Target,
}

pub(super) fn render(
    renderer: &Renderer,
    solved: &SolvedSheet,
    target: Target,
    _: Edition,
) -> Result<String, Error> {
    let sheet = &*solved.sheet.0;
    let writer = Writer { sheet, target };
    let mut sections = solution::render_all(renderer, solved)?.into_iter();
    let paired = sheet
        .exercises
        .iter()
        .map(|exercise| (exercise, sections.by_ref().take(exercise.tasks.len()).collect()));
    let paired: Vec<(_, Vec<_>)> = paired.collect();
    let views: Vec<_> = paired
        .into_par_iter()
        .map(|(exercise, sections)| writer.exercise(exercise, sections))
        .collect();
    let mut context = Context::new();
    context.insert("exercises", &Error::gather(views)?);
    for (name, line) in [("title", &sheet.title), ("author", &sheet.author), ("date", &sheet.date)]
    {
        context.insert(name, &writer.prose(line.as_ref(), convert::convert_inline)?);
    }
    context.insert("intro", &writer.prose(sheet.intro.as_ref(), convert::convert)?);
    let template =
        |name: &str| renderer.templates.get(name).expect("each format has built-in templates");
    let shell = match target {
        Target::Markdown => "formats/md/document.md",
        Target::Latex => "formats/tex/document.tex",
        Target::Html => "formats/html/document.html",
        Target::Text => "formats/text/document.txt",
    };
    context.insert("preamble", &template("formats/tex/preamble.tex").text);
    Ok(format!("{}\n", template(shell).render(&context)?.trim()))
}

impl Writer<'_> {
    fn options(&self, source: Source) -> Options<'_> {
        Options {
            target: self.target,
            source,
            heading_shift: 2,
            base: self.sheet.source.path.parent(),
            columns: 80,
        }
    }

    fn prose(
        &self,
        prose: Option<&Prose>,
        convert: fn(&str, &Options) -> Result<String, ConvertError>,
    ) -> Result<String, Error> {
        let Some(Prose { text, entry }) = prose else {
            return Ok(String::new());
        };
        convert(text, &self.options(Source::Author)).map_err(|ConvertError { offset, message }| {
            Diagnostic::new(message, "").at(&self.sheet.source, entry.locate(offset..offset)).into()
        })
    }

    fn generated(&self, markdown: &str, task: &Task) -> Result<String, Error> {
        convert::convert(markdown, &self.options(Source::Template)).map_err(|error| {
            let cause = format!("a template wrote Markdown that cannot be converted: {error}");
            Diagnostic::new(cause, "mend the template")
                .at(&self.sheet.source, task.places.exercise.clone())
                .into()
        })
    }

    fn exercise(
        &self,
        exercise: &Exercise,
        sections: Vec<Option<Sections>>,
    ) -> Result<ExerciseView, Error> {
        let tasks = exercise
            .tasks
            .iter()
            .zip(sections)
            .map(|(task, sections)| self.task(task, sections.unwrap_or_default()));
        let mut tasks = Error::gather(tasks)?;
        let mut settings =
            tasks.iter().map(|task| &task.setting).filter(|setting| !setting.is_empty());
        let shared = settings.next().filter(|first| settings.all(|other| other == *first)).cloned();
        let mut said = shared.clone().unwrap_or_default();
        for task in tasks.iter_mut().filter(|task| !task.setting.is_empty()) {
            if task.setting == said { task.setting.clear() } else { said.clone_from(&task.setting) }
        }
        Ok(ExerciseView {
            number: exercise.number,
            points: exercise.points.map(points),
            setting: shared.unwrap_or_default(),
            statement: self.prose(exercise.statement.as_ref(), convert::convert)?,
            tasks,
        })
    }

    fn task(&self, task: &Task, sections: Sections) -> Result<TaskView, Error> {
        Ok(TaskView {
            part: task.part.clone(),
            points: task.points.map(points),
            checked: matches!(task.body, Body::Computed(_)),
            setting: self.generated(&sections.setting, task)?,
            statement: match &task.statement {
                Some(own) => self.prose(Some(own), convert::convert)?,
                None => self.generated(&sections.statement, task)?,
            },
            working: match &task.body {
                Body::Written(own) => self.prose(Some(own), convert::convert)?,
                Body::Computed(_) => self.generated(&sections.working, task)?,
            },
            answer: self.generated(&sections.answer, task)?,
            remark: self.prose(task.remark.as_ref(), convert::convert)?,
        })
    }
}

/// Rounded, so that a sum of tenths prints as one.
fn points(points: f64) -> String {
    ((points * 1000.0).round() / 1000.0).to_string()
}
