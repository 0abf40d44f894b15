//! The state of rendering one solution, which filters reach through the thread.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;

use tera::{Context, Error, TeraResult};

use crate::notation::Printed;
use crate::present::{Section, Visibility};
use crate::render::globals::globals;
use crate::render::solution::Job;
use crate::render::templates::Templates;
use crate::report::Diagnostic;

/// A template that shows itself would otherwise overflow the stack.
const DEEPEST: usize = 40;
/// The globals that a template needs even if it does not name them.
const READ_BY_FILTERS: [&str; 2] = ["full", "ring"];

scoped_tls::scoped_thread_local!(static SESSION: Session);

/// For each piece of work that the sheet has shown, the label of the exercise that shows it.
pub(super) type Shown = HashMap<String, String>;

pub(super) struct Session {
    pub(super) templates: Arc<Templates>,
    pub(super) label: String,
    pub(super) printed: Rc<Printed>,
    /// The variables that every template sees.
    globals: Context,
    /// The section being written. What comes before the first is taken to serve the working.
    pub(super) section: Cell<Section>,
    /// The sections that will be in the document.
    visible: Vec<Section>,
    pub(super) theorems: RefCell<Vec<String>>,
    pub(super) shown: RefCell<Shown>,
    /// The first of the user's files that was rendered.
    pub(super) own_file: RefCell<Option<PathBuf>>,
    /// The innermost failure, which is the one worth reporting.
    failure: RefCell<Option<Diagnostic>>,
    depth: Cell<usize>,
}

impl Session {
    pub(super) fn new(templates: &Arc<Templates>, job: &Job, shown: Shown) -> Self {
        let (task, solution) = (job.task, job.verified.solution());
        let (globals, printed) = globals(task, &solution.ring(), job.notation(), job.detail);
        let sections = Section::NAMED.into_iter().map(|(_, section)| section);
        Self {
            templates: templates.clone(),
            label: task.label.clone(),
            printed,
            globals,
            section: Cell::new(Section::Working),
            visible: sections
                .filter(|section| job.visibility(*section) == Visibility::Shown)
                .collect(),
            theorems: RefCell::default(),
            shown: RefCell::new(shown),
            own_file: RefCell::default(),
            failure: RefCell::default(),
            depth: Cell::default(),
        }
    }

    /// Whether what is being written will be in the document.
    pub(super) fn is_shown(&self) -> bool {
        self.visible.contains(&self.section.get())
    }

    pub(super) fn with<T>(work: impl FnOnce(&Self) -> TeraResult<T>) -> TeraResult<T> {
        if SESSION.is_set() {
            SESSION.with(work)
        } else {
            Err(Error::message("this works only inside a solution"))
        }
    }

    /// Renders an outermost template.
    pub(super) fn run(&self, name: &str, context: Context) -> Result<String, Diagnostic> {
        let rendered = SESSION.set(self, || self.render(name, context));
        rendered.map_err(|error| {
            self.failure
                .take()
                .unwrap_or_else(|| Diagnostic::new(error.to_string(), "add the template"))
        })
    }

    /// The template sees the globals too, unless `context` has others of their names.
    pub(super) fn render(&self, name: &str, mut context: Context) -> TeraResult<String> {
        let template = self
            .templates
            .retired(name)
            .ok_or_else(|| Error::message(format!("there is no template `{name}`")))?;
        if template.is_own() {
            self.own_file.borrow_mut().get_or_insert_with(|| template.path());
        }
        if self.depth.get() == DEEPEST {
            return Err(Error::message(format!(
                "templates are nested past the limit of {DEEPEST}"
            )));
        }
        self.depth.update(|depth| depth + 1);
        let rendered = template.parsed().and_then(|parsed| {
            for &name in parsed.globals.iter().chain(&READ_BY_FILTERS) {
                if let (false, Some(value)) = (context.contains_key(name), self.globals.get(name)) {
                    context.insert_value(name, value.clone());
                }
            }
            template.render(&context)
        });
        self.depth.update(|depth| depth - 1);
        rendered.map_err(|diagnostic| {
            self.failure.borrow_mut().get_or_insert(diagnostic);
            Error::message("a nested template failed")
        })
    }
}
