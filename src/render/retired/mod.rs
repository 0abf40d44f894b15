//! Keeps the templates of version 1 working. They read the trace itself, with its values as LaTeX.
//!
//! Nothing built in comes here, and it may be slow.

mod as_typed;
mod filters;
mod session;

use std::borrow::Cow;
use std::sync::Arc;

use tera::{Context, Value};

pub(super) use filters::register;
use session::{Session, Shown};

use super::Renderer;
use super::sections::Sections;
use super::solution::Job;
use super::templates::Templates;
use crate::notation::{Printed, typeset};
use crate::present::Section;
use crate::report::Diagnostic;
use crate::sheet::Detail;
use crate::trace::{Proof, Visitor};

/// Stands on both sides of a section's name in a template's output.
const SECTION_MARK: char = '\u{1}';
/// The rules that a template of version 1 can know.
const RULES: &str = include_str!("rules.txt");

/// What the retired templates have shown of one sheet.
#[derive(Default)]
pub(super) struct Retired(Shown);

impl Retired {
    /// The solution, if one of the user's files of version 1 has a part in it and can read it.
    pub(super) fn render(
        &mut self,
        renderer: &Renderer,
        job: &Job,
    ) -> Result<Option<Sections>, Diagnostic> {
        if !renderer.templates.has_own_retired() {
            return Ok(None);
        }
        let (session, solution) =
            (Session::new(&renderer.templates, job, self.0.clone()), job.verified.solution());
        let mut context = Context::new();
        for (name, value) in
            typeset(&solution.ring(), &session.printed, || solution.visit(Variables))
        {
            context.insert_value(name, value);
        }
        let newer = context.get("step").and_then(newer_rule).map(str::to_owned);
        let rendered = sections(&session, job, &context);
        let Some(own_file) = session.own_file.take() else { return Ok(None) };
        let Some(rule) = newer else {
            self.0 = session.shown.take();
            return rendered.map(|sections| Some(Sections { is_reworded: true, ..sections }));
        };
        let (file, label) = (own_file.display(), &job.task.label);
        renderer.warnings.add(Diagnostic::new(
            format!(
                "exercise {label} is worded without {file}, which is older than its step `{rule}`"
            ),
            "move your wording to the files that `workings templates DIR` writes",
        ));
        Ok(None)
    }
}

/// A rule in the trace that came after version 1.
fn newer_rule(trace: &Value) -> Option<&str> {
    let rule = trace.get_from_path("rule").and_then(Value::as_str);
    let inside = || match (trace.as_map(), trace.as_array()) {
        (Some(fields), _) => fields.values().filter_map(newer_rule).min(),
        (_, items) => items?.iter().find_map(newer_rule),
    };
    rule.filter(|rule| !RULES.split_ascii_whitespace().any(|known| known == *rule)).or_else(inside)
}

/// A user's own statement of a theorem, and the theorems that it cites.
pub(super) fn theorem(
    templates: &Arc<Templates>,
    job: &Job,
    name: &str,
) -> Result<(String, Vec<String>), Diagnostic> {
    let session = Session::new(templates, job, Shown::new());
    Ok((session.run(name, Context::new())?, session.theorems.take()))
}

fn section(name: &str) -> Option<Section> {
    Section::NAMED.iter().find(|(known, _)| *known == name).map(|(_, section)| *section)
}

fn sections(session: &Session, job: &Job, context: &Context) -> Result<Sections, Diagnostic> {
    let solution = job.verified.solution();
    let text = session.run(&format!("kinds/{}.md", solution.kind().name), context.clone())?;
    let mut sections = Sections { cited: session.theorems.take(), ..Sections::default() };
    let mut pieces = text.split(SECTION_MARK).skip(1);
    while let (Some(name), Some(body)) = (pieces.next(), pieces.next()) {
        section(name).into_iter().for_each(|section| sections.get_mut(section).push_str(body));
    }
    complete(session, job.detail, &mut sections)?;
    as_typed::restore(session, job.task, &solution.ring(), context, &mut sections)?;
    Ok(sections)
}

/// Writes long polynomials out. In the working they are shortened, unless all of it is wanted.
fn complete(session: &Session, detail: Detail, sections: &mut Sections) -> Result<(), Diagnostic> {
    for (_, section) in Section::NAMED {
        let shorten = matches!(section, Section::Working | Section::Hint) && detail != Detail::Full;
        let Cow::Owned(mut text) = session.printed.complete(sections.get(section), shorten) else {
            continue;
        };
        if shorten && section == Section::Working {
            let mut context = Context::new();
            context.insert("most", &Printed::MOST_TERMS);
            text.insert_str(0, &(session.run("snippets/long-polynomials.md", context)? + "\n\n"));
        }
        *sections.get_mut(section) = text;
    }
    Ok(())
}

struct Variables;

impl Visitor for Variables {
    type Output = [(&'static str, Value); 3];

    fn visit<P: Proof>(self, given: &P::Given, proof: &P) -> Self::Output {
        let answer = Value::from_serializable(&proof.answer(given));
        [
            ("given", Value::from_serializable(given)),
            ("step", Value::from_serializable(proof)),
            ("answer", answer),
        ]
    }
}
