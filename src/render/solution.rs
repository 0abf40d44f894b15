//! Renders verified solutions to Markdown, in sections that each edition chooses from.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use rayon::prelude::*;
use tera::{Context, Value};

use super::Renderer;
use super::ledger::{Enquiry, Ledger};
use super::session::{Session, Shared};
use crate::algebra::{Letter, Ring};
use crate::notation::{Printed, Style, typeset};
use crate::report::{Diagnostic, Error};
use crate::sheet::{Detail, SolvedSheet, Task};
use crate::trace::{Proof, Visitor};
use crate::verify::Verified;

/// Stands on both sides of a section's name in a template's output.
pub(super) const SECTION_MARK: char = '\u{1}';

#[derive(Debug, Default)]
pub(super) struct Sections {
    /// The field, code or convention that the question is set in.
    pub(super) setting: String,
    pub(super) statement: String,
    pub(super) hint: String,
    pub(super) working: String,
    pub(super) answer: String,
    /// The theorems that the working cites, in order.
    pub(super) theorems: Vec<String>,
}

impl Sections {
    pub(super) const NAMES: [&str; 5] = ["setting", "statement", "hint", "working", "answer"];

    fn split(text: &str, theorems: Vec<String>) -> Self {
        let mut sections: [String; 5] = Default::default();
        let mut pieces = text.split(SECTION_MARK).skip(1);
        while let (Some(name), Some(body)) = (pieces.next(), pieces.next()) {
            if let Some(index) = Self::NAMES.iter().position(|known| *known == name) {
                sections[index].push_str(body);
            }
        }
        let [setting, statement, hint, working, answer] = sections;
        Self { setting, statement, hint, working, answer, theorems }
    }
}

/// The sections of each task of a sheet, and `None` for a written one.
pub(super) fn render_all(
    renderer: &Renderer,
    solved: &SolvedSheet,
) -> Result<Vec<Option<Sections>>, Error> {
    let tasks: Vec<_> = solved.tasks().collect();
    let labels: Vec<String> = tasks.iter().map(|(task, _)| task.label.clone()).collect();
    let fresh = || {
        Arc::new(Shared {
            templates: renderer.templates.clone(),
            ledger: Ledger::default(),
            labels: labels.clone(),
        })
    };
    let render = |shared: &Arc<Shared>, index: usize| {
        let (task, verified) = tasks[index];
        verified
            .map(|verified| render_one(shared, index, task, verified, renderer.detail))
            .transpose()
    };
    // A bridge hands out the tasks in order, so that few are rendered on a wrong guess.
    let guessing = fresh();
    let mut drafts: Vec<_> =
        (0..tasks.len()).par_bridge().map(|index| (index, render(&guessing, index))).collect();
    drafts.sort_unstable_by_key(|(index, _)| *index);
    let settled = fresh();
    let settle = |(index, draft): (usize, Result<Option<(Sections, Vec<Enquiry>)>, Diagnostic>)| {
        let rendered = match draft? {
            Some((_, enquiries)) if !settled.ledger.audit(&enquiries, index) => {
                render(&settled, index)?
            }
            draft => draft,
        };
        Ok(rendered.map(|(sections, _)| sections))
    };
    drafts.into_iter().map(settle).collect()
}

fn render_one(
    shared: &Arc<Shared>,
    index: usize,
    task: &Task,
    verified: &Verified,
    detail: Detail,
) -> Result<(Sections, Vec<Enquiry>), Diagnostic> {
    let solution = verified.solution();
    let (ring, notation) = (solution.ring(), task.look.notation.unwrap_or(solution.notation()));
    let printed = Printed::new(Style {
        notation,
        root: "\\alpha".into(),
        primitive: "\\beta".into(),
        ascending: false,
    });
    let globals = globals(task, &ring, &printed, task.look.detail.unwrap_or(detail));
    let mut context = globals.clone();
    for (name, value) in typeset(&ring, &printed, || solution.visit(Variables)) {
        context.insert_value(name, value);
    }
    let session = Session::new(shared.clone(), index, printed, globals);
    let text = session.run(&format!("kinds/{}.md", solution.kind().name), &context)?;
    Ok((Sections::split(&text, session.theorems.take()), session.enquiries.take()))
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

fn globals(task: &Task, ring: &Ring, printed: &Rc<Printed>, detail: Detail) -> Context {
    let style = &printed.style;
    let letter = match ring.letter {
        Some(Letter::Plain(letter)) => letter,
        Some(Letter::Root) | None => 'x',
    };
    // A name that the ring has taken for its letter moves to x.
    let names = NAMES.map(|name| (name, if name.starts_with(letter) { "x" } else { name }));
    let call = |symbol: &str| {
        if ring.letter.is_some() { format!("{symbol}({letter})") } else { symbol.to_owned() }
    };
    let mut globals = Context::new();
    globals.insert_value("name", BTreeMap::from(names).into());
    globals.insert_value(
        "call",
        BTreeMap::from(names.map(|(name, symbol)| (name, call(symbol)))).into(),
    );
    globals.insert_value("x", letter.into());
    globals.insert_value("alpha", style.root.as_str().into());
    globals.insert_value("beta", style.primitive.as_str().into());
    globals.insert_value("ring", typeset(ring, printed, || Value::from_serializable(ring)));
    globals.insert_value("brief", (detail == Detail::Brief).into());
    globals.insert_value("full", (detail == Detail::Full).into());
    globals.insert_value("label", task.label.as_str().into());
    globals.insert("notation", &style.notation);
    globals
}

/// The letters that templates give to polynomials.
const NAMES: [&str; 16] =
    ["a", "b", "c", "d", "e", "f", "g", "h", "m", "p", "q", "r", "s", "u", "v", "w"];
