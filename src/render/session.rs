//! The state of rendering one solution, which filters reach through the thread.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use tera::{Context, Error, TeraResult};

use super::Edition;
use super::ledger::{Enquiry, Ledger};
use super::sections::Section;
use super::templates::Templates;
use crate::notation::Printed;
use crate::report::Diagnostic;

/// A template that shows itself would otherwise overflow the stack.
const DEEPEST: usize = 40;
/// The globals that a template needs even if it does not name them.
const READ_BY_FILTERS: [&str; 2] = ["full", "ring"];

scoped_tls::scoped_thread_local!(static SESSION: Session);

/// What the solutions of one sheet share.
pub(super) struct Shared {
    pub(super) templates: Arc<Templates>,
    pub(super) ledger: Ledger,
    pub(super) labels: Vec<String>,
    pub(super) edition: Edition,
}

pub(super) struct Session {
    pub(super) shared: Arc<Shared>,
    /// The index of the task on its sheet.
    pub(super) task: usize,
    pub(super) printed: Rc<Printed>,
    /// The variables that every template sees.
    globals: Context,
    /// The section being written. What comes before the first is taken to serve the working.
    pub(super) section: Cell<Section>,
    /// The sections that the author's own prose stands in for.
    replaced: Vec<Section>,
    pub(super) theorems: RefCell<Vec<String>>,
    pub(super) enquiries: RefCell<Vec<Enquiry>>,
    /// The innermost failure, which is the one worth reporting.
    failure: RefCell<Option<Diagnostic>>,
    depth: Cell<usize>,
}

impl Session {
    pub(super) fn new(
        shared: Arc<Shared>,
        task: usize,
        printed: Rc<Printed>,
        globals: Context,
        replaced: Vec<Section>,
    ) -> Self {
        let section = Cell::new(Section::Working);
        let (theorems, enquiries, failure, depth) = Default::default();
        Self {
            shared,
            task,
            printed,
            globals,
            section,
            replaced,
            theorems,
            enquiries,
            failure,
            depth,
        }
    }

    /// Whether what is being written will be in the document.
    pub(super) fn is_shown(&self) -> bool {
        let section = self.section.get();
        self.shared.edition.shows(section) && !self.replaced.contains(&section)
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
            .shared
            .templates
            .get(name)
            .ok_or_else(|| Error::message(format!("there is no template `{name}`")))?;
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
