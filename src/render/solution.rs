//! Renders verified solutions to Markdown: `present` makes the views, and Tera words them.

use std::collections::HashSet;

use rayon::prelude::*;

use super::retired::{self, Retired};
use super::sections::Sections;
use super::wording::Wording;
use super::{Edition, Renderer};
use crate::notation::Notation;
use crate::present::{Plan, Presentation, Section, Visibility, present};
use crate::report::{Diagnostic, Error};
use crate::sheet::{Detail, SolvedSheet, Task};
use crate::verify::Verified;

/// A computed task, with its index on the sheet.
pub(super) struct Job<'a> {
    index: usize,
    pub(super) task: &'a Task,
    pub(super) verified: &'a Verified,
    pub(super) detail: Detail,
    edition: Edition,
    /// Whether a document folds a hint away beside each solution.
    folds_hints: bool,
}

enum Draft {
    Views(Presentation),
    Worded(Sections),
}

/// The sections of each task of a sheet.
pub(super) fn render_all(
    renderer: &Renderer,
    solved: &SolvedSheet,
    edition: Edition,
    folds_hints: bool,
) -> Result<Vec<Sections>, Error> {
    let jobs = solved.tasks().enumerate().filter_map(|(index, (task, verified))| {
        let detail = task.look.detail.unwrap_or(renderer.detail);
        Some(Job { index, task, verified: verified?, detail, edition, folds_hints })
    });
    let (jobs, source): (Vec<_>, _) = (jobs.collect(), &solved.sheet.0.source);
    let (mut plan, mut retired) = (Plan::default(), Retired::default());
    let mut draft = |job: &Job| match retired.render(renderer, job)? {
        Some(sections) => Ok(Draft::Worded(sections)),
        None => present(
            job.task,
            job.verified,
            job.detail,
            job.notation(),
            |section| job.visibility(section),
            &mut plan,
        )
        .map(Draft::Views)
        .map_err(|refusal| job.task.places.diagnose(source, refusal)),
    };
    // Views are made in order, since each may cite those before it. They are worded in parallel.
    let drafts = jobs.iter().map(|job| (job, job.task.places.working_on(source, || draft(job))));
    let mut worded: Vec<_> = drafts
        .par_bridge()
        .map(|(job, draft)| (job, draft.and_then(|draft| job.word(renderer, draft))))
        .inspect(|_| renderer.tick.iter().for_each(|tick| tick()))
        .collect();
    worded.sort_by_key(|(job, _)| job.index);
    let mut all: Vec<_> = solved.tasks().map(|_| Sections::default()).collect();
    let mut stated = HashSet::new();
    for (job, sections) in worded {
        let mut sections = sections?;
        if edition == Edition::Handout {
            sections.theorems = job.state(renderer, &sections.cited, &mut stated)?;
        }
        all[job.index] = sections;
    }
    Ok(all)
}

impl Job<'_> {
    pub(super) fn visibility(&self, section: Section) -> Visibility {
        match section {
            // The working still needs to know which givens the question has as they were typed.
            Section::Statement if self.task.statement.is_some() => Visibility::Folded,
            Section::Hint if self.task.hint.is_some() => Visibility::LeftOut,
            _ if self.edition.shows(section) => Visibility::Shown,
            Section::Hint if self.folds_hints => Visibility::Folded,
            _ => Visibility::LeftOut,
        }
    }

    pub(super) fn notation(&self) -> Notation {
        self.task.look.notation.unwrap_or(self.verified.solution().notation())
    }

    fn wording<'a>(&'a self, renderer: &'a Renderer) -> Wording<'a> {
        Wording::new(&renderer.templates, self.task, &self.verified.solution().ring())
    }

    fn word(&self, renderer: &Renderer, draft: Draft) -> Result<Sections, Diagnostic> {
        match draft {
            Draft::Views(presentation) => {
                let mut sections = self.wording(renderer).sections(&presentation.views)?;
                self.own_up(renderer, &presentation, &mut sections)?;
                Ok(sections)
            }
            Draft::Worded(sections) => Ok(sections),
        }
    }

    /// Says so, and states the theorem, if the solution needs one that the class has not met.
    fn own_up(
        &self,
        renderer: &Renderer,
        presentation: &Presentation,
        sections: &mut Sections,
    ) -> Result<(), Diagnostic> {
        let unmet = self.task.look.without.iter().map(|theorem| theorem.name().to_owned());
        let unmet: Vec<_> = unmet.filter(|name| sections.cited.contains(name)).collect();
        let Some(apology) = presentation.apology.as_ref().filter(|_| !unmet.is_empty()) else {
            return Ok(());
        };
        let cause = format!(
            "exercise {} cannot be solved here without `{}`",
            self.task.label,
            unmet.join("` and `")
        );
        renderer.warnings.add(Diagnostic::new(
            cause,
            "the solution says so and states it; change the exercise if that will not do",
        ));
        let statements = unmet.iter().map(|name| Ok(self.statement(renderer, name)?.0));
        let statements = statements.collect::<Result<Vec<_>, Diagnostic>>()?.join("\n\n");
        let opening = self.wording(renderer).sections(&[(Section::Working, apology.clone())])?;
        sections
            .get_mut(Section::Working)
            .insert_str(0, &format!("{}\n\n{statements}\n\n", opening.get(Section::Working)));
        Ok(())
    }

    /// The statement of a theorem, and the theorems that it cites.
    fn statement(
        &self,
        renderer: &Renderer,
        theorem: &str,
    ) -> Result<(String, Vec<String>), Diagnostic> {
        let name = format!("theorems/{theorem}.md");
        let template = renderer.templates.get(&name).expect("`uses` has found it");
        match template.is_own() {
            true => retired::theorem(&renderer.templates, self, &name),
            false => self.wording(renderer).theorem(template),
        }
    }

    /// The statements of the theorems that are not yet stated, each after those that it cites.
    fn state(
        &self,
        renderer: &Renderer,
        theorems: &[String],
        stated: &mut HashSet<String>,
    ) -> Result<Vec<String>, Diagnostic> {
        let mut statements = Vec::new();
        for theorem in theorems {
            if stated.insert(theorem.clone()) {
                let (statement, cited) = self.statement(renderer, theorem)?;
                statements.extend(self.state(renderer, &cited, stated)?);
                statements.push(statement);
            }
        }
        Ok(statements)
    }
}
