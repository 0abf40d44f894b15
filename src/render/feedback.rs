//! What a marked document says about a student's answers, beside the solutions.

use serde_json::Value;
use tera::Context;

use super::Format;
use super::Renderer;
use super::convert::{self, Target};
use super::globals::globals;
use super::sections::Sections;
use crate::notation::{canonically, typeset};
use crate::report::Diagnostic;
use crate::sheet::SolvedSheet;
use crate::sheet::Task;
use crate::verify::Verified;

const LONGEST_LINE: usize = 400;
const MOST_LINES: usize = 40;

/// One student's marks, as the variables of the templates in `feedback/`.
pub(crate) trait Feedback: Send + Sync {
    /// The student's name, as plain text.
    fn student(&self) -> &str;

    /// The totals, and in `marks` the `id` and `label` of each task.
    fn summary(&self) -> Value;

    /// It is asked for where the values of the task's ring can be written.
    fn mark(&self, task: usize) -> Value;
}

/// What somebody typed, cut short, and safe to put between the fences of a block of code.
pub(crate) fn quotation(typed: &str) -> String {
    let line = |line: &str| {
        let cut = line.chars().nth(LONGEST_LINE).map(|_| '…');
        let kept: String = line.chars().take(LONGEST_LINE).chain(cut).collect();
        convert::escape(kept.trim(), Target::Text).replace('`', "'")
    };
    let mut lines = typed.lines().filter(|line| !line.trim().is_empty());
    let mut kept: Vec<_> = lines.by_ref().take(MOST_LINES).map(line).collect();
    kept.extend(lines.next().map(|_| "…".to_owned()));
    kept.join("\n")
}

fn render(renderer: &Renderer, name: &str, context: &Context) -> Result<String, Diagnostic> {
    let template = renderer.templates.get(&format!("feedback/{name}.md"));
    template.expect("feedback has built-in templates").render(context)
}

/// The Markdown that opens the document.
pub(super) fn summary(renderer: &Renderer, feedback: &dyn Feedback) -> Result<String, Diagnostic> {
    let mut context = Context::new();
    context.insert(
        "student",
        &convert::escape(&format!("{:.200}", feedback.student()), Target::Markdown),
    );
    context.insert("summary", &feedback.summary());
    render(renderer, "summary", &context)
}

/// Adds a comment to the sections of each task.
pub(super) fn comment(
    renderer: &Renderer,
    feedback: &dyn Feedback,
    solved: &SolvedSheet,
    sections: &mut [Sections],
) -> Result<(), Diagnostic> {
    for (index, ((task, verified), sections)) in solved.tasks().zip(sections).enumerate() {
        sections.feedback = comment_on(renderer, task, verified, || feedback.mark(index))?;
    }
    Ok(())
}

fn comment_on(
    renderer: &Renderer,
    task: &Task,
    verified: Option<&Verified>,
    mark: impl FnOnce() -> Value,
) -> Result<String, Diagnostic> {
    let (mut context, mark) = match verified.map(|verified| verified.solution()) {
        None => (Context::new(), mark()),
        Some(solution) => {
            let (ring, notation) =
                (solution.ring(), task.look.notation.unwrap_or(solution.notation()));
            let (mut context, printed) = globals(task, &ring, notation, renderer.detail);
            context.insert("kind", solution.kind().name);
            (context, typeset(&ring, &printed, mark))
        }
    };
    context.insert("mark", &mark);
    let passages = [("verdict", "verdict"), ("slip", "slip"), ("false_line", "false-line")];
    let wanted = passages.into_iter().filter(|(key, _)| !mark[key].is_null());
    wanted.map(|(_, name)| render(renderer, name, &context)).collect()
}

impl Renderer {
    /// The comment on one answer, with no document round it.
    pub(crate) fn lone_comment(
        &self,
        (task, verified): (&Task, &Verified),
        mark: impl FnOnce() -> Value,
        format: Format,
    ) -> Result<String, Diagnostic> {
        let target = format.target().filter(|_| format != Format::Pdf).ok_or_else(|| {
            Diagnostic::new("a comment is not a document", "ask for Markdown, LaTeX, HTML or text")
        })?;
        let options = convert::Options {
            target,
            source: convert::Source::Template,
            heading_shift: 0,
            folders: convert::Folders::beside(std::path::Path::new("")),
            columns: self.columns,
            line: self.layout.line(),
            context: None,
        };
        let converted = convert::convert(&comment_on(self, task, Some(verified), mark)?, &options);
        let text =
            converted.map_err(|error| Diagnostic::new(error.to_string(), "mend the template"))?;
        Ok(if target == Target::Text { convert::fill(&text, self.columns) } else { text })
    }
}

/// The same variables as JSON, with values in the canonical spelling.
pub(super) fn json(feedback: &dyn Feedback, solved: &SolvedSheet) -> String {
    let mut all = feedback.summary();
    all["student"] = feedback.student().into();
    for (index, (_, verified)) in solved.tasks().enumerate() {
        let mark = match verified {
            Some(verified) => canonically(&verified.solution().ring(), || feedback.mark(index)),
            None => feedback.mark(index),
        };
        for (key, value) in mark.as_object().into_iter().flatten() {
            all["marks"][index][key] = value.clone();
        }
    }
    format!("{all:#}\n")
}
