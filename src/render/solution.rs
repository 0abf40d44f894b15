//! Renders verified solutions to Markdown.

use std::borrow::Cow;
use std::collections::HashSet;
use std::sync::Arc;

use rayon::prelude::*;
use tera::{Context, Value};

use super::globals::globals;
use super::ledger::{Enquiry, Ledger};
use super::sections::{Section, Sections};
use super::session::{Session, Shared};
use super::{Edition, Renderer, as_typed};
use crate::notation::{Printed, typeset};
use crate::report::{Diagnostic, Error};
use crate::sheet::{Detail, SolvedSheet, Task};
use crate::trace::{Proof, Visitor};
use crate::verify::Verified;

/// A computed task, with its index on the sheet.
struct Job<'a> {
    index: usize,
    task: &'a Task,
    verified: &'a Verified,
    detail: Detail,
}

/// The sections of each task of a sheet.
pub(super) fn render_all(
    renderer: &Renderer,
    solved: &SolvedSheet,
    edition: Edition,
) -> Result<Vec<Sections>, Error> {
    let jobs = solved.tasks().enumerate().filter_map(|(index, (task, verified))| {
        let detail = task.look.detail.unwrap_or(renderer.detail);
        Some(Job { index, task, verified: verified?, detail })
    });
    let jobs: Vec<_> = jobs.collect();
    let fresh = || {
        Arc::new(Shared {
            templates: renderer.templates.clone(),
            ledger: Ledger::default(),
            labels: solved.tasks().map(|(task, _)| task.label.clone()).collect(),
            edition,
        })
    };
    let guessing = fresh();
    let mut drafts: Vec<_> = jobs
        .par_iter()
        .with_max_len(1)
        .map(|job| job.task.places.working_on(&solved.sheet.0.source, || job.render(&guessing)))
        .inspect(|_| renderer.tick.iter().for_each(|tick| tick()))
        .collect();
    // Nearly every wrong guess is known by now, and these can be mended in parallel too.
    let is_outdated = |(_, enquiries): &(_, Vec<_>)| !guessing.ledger.still_holds(enquiries);
    let outdated: Vec<_> = jobs
        .iter()
        .zip(&mut drafts)
        .filter(|(_, draft)| draft.as_ref().is_ok_and(is_outdated))
        .collect();
    outdated.into_par_iter().for_each(|(job, draft)| *draft = job.render(&guessing));
    let (settled, mut stated) = (fresh(), HashSet::new());
    let mut all: Vec<_> = solved.tasks().map(|_| Sections::default()).collect();
    for (job, draft) in jobs.iter().zip(drafts) {
        let (mut sections, enquiries) = draft?;
        if !settled.ledger.audit(&enquiries, job.index) {
            (sections, _) = job.render(&settled)?;
        }
        if edition == Edition::Handout {
            sections.theorems = job.state(&settled, &sections.cited, &mut stated)?;
        }
        all[job.index] = sections;
    }
    Ok(all)
}

impl Job<'_> {
    fn session(&self, shared: &Arc<Shared>) -> Session {
        let (task, solution) = (self.task, self.verified.solution());
        let notation = task.look.notation.unwrap_or(solution.notation());
        let (globals, printed) = globals(task, &solution.ring(), notation, self.detail);
        let own = [(Section::Statement, &task.statement), (Section::Hint, &task.hint)];
        let replaced = own.iter().filter(|(_, prose)| prose.is_some()).map(|(section, _)| *section);
        Session::new(shared.clone(), self.index, printed, globals, replaced.collect())
    }

    fn render(&self, shared: &Arc<Shared>) -> Result<(Sections, Vec<Enquiry>), Diagnostic> {
        let (session, solution) = (self.session(shared), self.verified.solution());
        let mut context = Context::new();
        for (name, value) in
            typeset(&solution.ring(), &session.printed, || solution.visit(Variables))
        {
            context.insert_value(name, value);
        }
        let text = session.run(&format!("kinds/{}.md", solution.kind().name), context.clone())?;
        let mut sections = Sections::split(&text, session.theorems.take());
        self.complete(&session, &mut sections)?;
        as_typed::restore(&session, self.task, &solution.ring(), &context, &mut sections)?;
        Ok((sections, session.enquiries.take()))
    }

    /// Writes long polynomials out. In the working they are shortened, unless all of it is wanted.
    fn complete(&self, session: &Session, sections: &mut Sections) -> Result<(), Diagnostic> {
        for (_, section) in Section::NAMED {
            let shorten =
                matches!(section, Section::Working | Section::Hint) && self.detail != Detail::Full;
            let Cow::Owned(mut text) = session.printed.complete(sections.get(section), shorten)
            else {
                continue;
            };
            if shorten && section == Section::Working {
                let mut context = Context::new();
                context.insert("most", &Printed::MOST_TERMS);
                text.insert_str(
                    0,
                    &(session.run("snippets/long-polynomials.md", context)? + "\n\n"),
                );
            }
            *sections.get_mut(section) = text;
        }
        Ok(())
    }

    /// The statements of the theorems that are not yet stated, each after those that it cites.
    fn state(
        &self,
        shared: &Arc<Shared>,
        theorems: &[String],
        stated: &mut HashSet<String>,
    ) -> Result<Vec<String>, Diagnostic> {
        let mut statements = Vec::new();
        for theorem in theorems {
            if stated.insert(theorem.clone()) {
                let session = self.session(shared);
                let statement = session.run(&format!("theorems/{theorem}.md"), Context::new())?;
                statements.extend(self.state(shared, &session.theorems.take(), stated)?);
                statements.push(statement);
            }
        }
        Ok(statements)
    }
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
