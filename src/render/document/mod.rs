//! Puts the solutions of a sheet into a format's templates: one for an exercise, and one for the
//! document round them.

mod exercise;
mod writer;

use std::path::Path;

use rayon::prelude::*;
use serde::Serialize;
use tera::Context;

use super::convert::{self, Attachments, Folders, Target};
use super::sections::Sections;
use super::templates::{Template, Templates};
use super::{Edition, Format, Layout, Renderer, feedback};
use crate::files;
use crate::report::Error;
use crate::sheet::{Body, Contents, Exercise, Form};
pub(crate) use exercise::points;
use writer::Writer;

/// Prose and theorems, and the exercises that follow them with nothing in between.
#[derive(Default, Serialize)]
struct Run {
    prose: String,
    theorems: Vec<String>,
    /// How many exercises come before these.
    before: usize,
    exercises: Vec<String>,
}

/// An exercise in its template, and the theorems to state before it.
struct Set {
    theorems: Vec<String>,
    text: String,
}

/// `sections` has an entry for each task. A PDF gets the LaTeX to compile.
pub(super) fn render(
    renderer: &Renderer,
    sheet: &Contents,
    sections: &[Sections],
    format: Format,
    edition: Edition,
    attachments: Option<&Attachments>,
) -> Result<String, Error> {
    let target = format.target().expect("a trace is not a document");
    let layout = match (format, renderer.layout) {
        (Format::Pdf, Layout::Fragment) => Layout::Article,
        (_, layout) => layout,
    };
    let base = sheet.source.path.parent().unwrap_or(Path::new(""));
    let way = renderer.output_folder.as_ref().map(|folder| files::way(folder, base));
    let from_document = way.as_deref().unwrap_or(Path::new(""));
    let folders = Folders { base, from_document, attachments, are_closed: !renderer.reads_files };
    let writer = Writer {
        sheet,
        edition,
        target,
        folders,
        columns: renderer.columns,
        line: layout.line(),
        index: &writer::index(sheet, Folders { attachments: None, ..folders }),
        warnings: &renderer.warnings,
    };

    let (name, shell, each) = template_names(target, layout);
    let [shell, each] =
        [shell, each].map(|file| template(&renderer.templates, &format!("{name}/{file}")));
    let mut context = Context::new();
    context.insert("format", name);
    context.insert("edition", edition.name());
    context.insert("form", form_name(&sheet.form));
    context.insert("columns", &renderer.columns);
    let exercises = set_exercises(&writer, sections, each, &context)?;
    let mut passages = writer.passages()?;
    if let Some(feedback) = &renderer.feedback {
        passages.insert(0, (writer.opening(&feedback::summary(renderer, &**feedback)?)?, 0));
    }
    context.insert("marked", &renderer.feedback.is_some());
    context.insert("reworded", &sections.iter().any(|sections| sections.is_reworded));
    context.insert("runs", &runs(passages, exercises));
    describe(&writer, renderer.recipient.as_deref(), &mut context)?;
    context.insert("paper", &renderer.paper);
    match target {
        Target::Latex => context.insert("preamble", preamble(&renderer.templates).trim_end()),
        Target::Html => context.insert("style", style(&renderer.templates).trim_end()),
        Target::Markdown | Target::Text => {}
    }
    let document = format!("{}\n", shell.render(&context)?.trim());
    match target {
        Target::Markdown => writer.check_budget(&document),
        Target::Html => writer.check_mathml(&document),
        Target::Latex if layout == Layout::Exam => writer.check_exam_points(),
        Target::Latex | Target::Text => {}
    }
    if target == Target::Latex {
        writer.check_characters(&document);
    }
    Ok(if target == Target::Text { convert::fill(&document, renderer.columns) } else { document })
}

/// The format's folder, and in it the templates of the document and of an exercise.
fn template_names(target: Target, layout: Layout) -> (&'static str, &'static str, &'static str) {
    match (target, layout) {
        (Target::Markdown, _) => ("md", "document.md", "exercise.md"),
        (Target::Html, _) => ("html", "document.html", "exercise.html"),
        (Target::Text, _) => ("text", "document.txt", "exercise.txt"),
        (Target::Latex, Layout::Article) => ("tex", "document.tex", "exercise.tex"),
        (Target::Latex, Layout::Fragment) => ("tex", "fragment.tex", "exercise.tex"),
        (Target::Latex, Layout::Exam) => ("tex", "exam.tex", "question.tex"),
    }
}

fn form_name(form: &Form) -> &'static str {
    match form {
        Form::Sheet => "sheet",
        Form::Flags => "single",
        Form::Handout { .. } => "handout",
    }
}

fn template<'a>(templates: &'a Templates, name: &str) -> &'a Template {
    templates.get(&format!("formats/{name}")).expect("each format has built-in templates")
}

pub(super) fn preamble(templates: &Templates) -> String {
    ["tex/preamble.tex", "tex/marks.tex", "tex/page.tex"]
        .map(|name| template(templates, name).text())
        .join("\n")
}

fn style(templates: &Templates) -> String {
    ["html/page.css", "html/style.css"].map(|name| template(templates, name).text()).join("\n")
}

/// Adds what is said of the sheet as a whole.
fn describe(writer: &Writer, recipient: Option<&str>, context: &mut Context) -> Result<(), Error> {
    let sheet = writer.sheet;
    for (name, line) in [("title", &sheet.title), ("author", &sheet.author), ("date", &sheet.date)]
    {
        let id =
            recipient.filter(|_| name == "author").map(|id| convert::escape(id, writer.target));
        let parts: Vec<_> = id
            .into_iter()
            .chain([writer.line(line.as_ref())?])
            .filter(|part| !part.is_empty())
            .collect();
        context.insert(name, &parts.join(", "));
    }
    context.insert("plain_title", &writer.plain_title()?);
    let total = sheet.exercises.iter().filter_map(|exercise| exercise.points).reduce(|a, b| a + b);
    context.insert("total", &total.map(points));
    let tasks = || sheet.exercises.iter().flat_map(|exercise| &exercise.tasks);
    let written = tasks().filter(|task| matches!(task.body, Body::Written(_))).count();
    context.insert("written", &written);
    context.insert("checked", &(tasks().count() - written));
    Ok(())
}

fn set_exercises(
    writer: &Writer,
    mut sections: &[Sections],
    template: &Template,
    context: &Context,
) -> Result<Vec<Set>, Error> {
    let paired = writer.sheet.exercises.iter().map(|exercise| {
        (exercise, sections.split_off(..exercise.tasks.len()).expect("each task has its sections"))
    });
    let set = |(exercise, sections): (&Exercise, &[Sections])| -> Result<Set, Error> {
        let mut context = context.clone();
        context.insert("exercise", &writer.exercise(exercise, sections)?);
        let text = template.render(&context)?.trim().to_owned();
        Ok(Set { theorems: writer.theorems(exercise, sections)?, text })
    };
    Error::gather(paired.collect::<Vec<_>>().into_par_iter().map(set).collect::<Vec<_>>())
}

/// `passages` holds each piece of prose, with the number of exercises that follow it.
fn runs(passages: Vec<(String, usize)>, exercises: Vec<Set>) -> Vec<Run> {
    let (mut runs, mut run, mut exercises) = (Vec::new(), Run::default(), exercises.into_iter());
    let mut start = |run: &mut Run, prose: String| {
        let before = run.before + run.exercises.len();
        runs.push(std::mem::replace(run, Run { prose, before, ..Run::default() }));
    };
    for (prose, count) in passages {
        if !prose.is_empty() {
            start(&mut run, prose);
        }
        for Set { theorems, text } in exercises.by_ref().take(count) {
            if !theorems.is_empty() && !run.exercises.is_empty() {
                start(&mut run, String::new());
            }
            run.theorems.extend(theorems);
            run.exercises.push(text);
        }
    }
    runs.push(run);
    runs.retain(|run| !run.prose.is_empty() || !run.exercises.is_empty());
    runs
}
