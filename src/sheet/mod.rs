//! Sheets: from a file to problems, and on to verified solutions.

mod exercise;
mod flags;
mod handout;
mod look;
pub(crate) mod markup;
mod names;
mod placeholders;
mod read;
mod solved;
mod toml_text;

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

pub(crate) use exercise::{OWN_KEYS, default_keys};
pub(crate) use flags::presentation;
pub(crate) use handout::{EXERCISE_BLOCK, block_language, is_handout, resembles_exercise};
pub use look::Detail;
pub(crate) use look::Look;
pub(crate) use names::{Names, Symbols};
pub(crate) use placeholders::without_placeholders;
pub(crate) use read::SHEET_KEYS;
pub use solved::SolvedSheet;
pub(crate) use solved::{Tick, solve_and_verify};
pub(crate) use toml_text::settings as toml_settings;

use crate::algebra::Poly;
use crate::notation::Expr;
use crate::problem::{Entry, Key, Kind, Place, Problem, Refusal, Setting};
use crate::report::{Diagnostic, Error, Message, Source};

/// A sheet of exercises that has been read and found well formed. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct Sheet(pub(crate) Arc<Contents>);

#[derive(Debug)]
pub(crate) struct Contents {
    pub(crate) source: Arc<Source>,
    pub(crate) form: Form,
    pub(crate) title: Option<Prose>,
    pub(crate) author: Option<Prose>,
    pub(crate) date: Option<Prose>,
    pub(crate) intro: Option<Prose>,
    pub(crate) exercises: Vec<Exercise>,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// What the exercises were written in.
#[derive(Debug)]
pub(crate) enum Form {
    Sheet,
    /// The flags of `solve`, which give one exercise.
    Flags,
    Handout {
        /// The lecturer's notes, with their `exercise` blocks.
        notes: markup::Markup,
        /// How many exercises each block holds.
        blocks: Vec<usize>,
    },
}

/// An author's own Markdown.
#[derive(Clone, Debug)]
pub(crate) struct Prose {
    pub(crate) text: String,
    /// Where it was typed.
    pub(crate) entry: Entry,
}

#[derive(Debug)]
pub(crate) struct Exercise {
    pub(crate) number: usize,
    pub(crate) id: String,
    /// What is said before the parts. An exercise with no parts has it in its one task.
    pub(crate) statement: Option<Prose>,
    pub(crate) points: Option<f64>,
    pub(crate) tasks: Vec<Task>,
}

/// One question: a part, or an exercise that has none.
#[derive(Debug)]
pub(crate) struct Task {
    pub(crate) id: String,
    /// The letter of a part.
    pub(crate) part: Option<String>,
    /// How the rest of the sheet refers to it, as `3` or `3(b)`.
    pub(crate) label: String,
    pub(crate) statement: Option<Prose>,
    pub(crate) hint: Option<Prose>,
    pub(crate) remark: Option<Prose>,
    pub(crate) points: Option<f64>,
    pub(crate) look: Look,
    /// Whether `variants` may change it.
    pub(crate) vary: bool,
    /// The fields of the answer that earn partial credit, with their weights.
    pub(crate) credit: Vec<(&'static str, f64)>,
    pub(crate) body: Body,
    /// The givens that were not typed in their simplest form.
    pub(crate) as_typed: Vec<(&'static str, Expr, Poly)>,
    pub(crate) places: Places,
}

impl Task {
    /// Everything that the author has written for it.
    pub(crate) fn prose(&self) -> impl Iterator<Item = &Prose> {
        let written = if let Body::Written(solution) = &self.body { Some(solution) } else { None };
        [self.statement.as_ref(), self.hint.as_ref(), self.remark.as_ref(), written]
            .into_iter()
            .flatten()
    }
}

impl Prose {
    /// The text without its comments.
    pub(crate) fn public(&self) -> String {
        markup::without_comments(&self.text)
    }

    /// The text before its placeholders were filled.
    pub(crate) fn typed(&self) -> &str {
        self.entry.text().unwrap_or(&self.text)
    }
}

#[derive(Debug)]
pub(crate) enum Body {
    Computed(Problem),
    /// The author's own solution.
    Written(Prose),
}

/// Where an exercise and the values of its keys stand in the source.
#[derive(Debug)]
pub(crate) struct Places {
    pub(crate) exercise: Range<usize>,
    keys: Vec<KeyPlace>,
}

#[derive(Debug)]
struct KeyPlace {
    name: &'static str,
    span: Range<usize>,
    inherited: bool,
    by_default: bool,
}

impl Places {
    fn new(exercise: Range<usize>, kind: &Kind, layers: &[&[Setting]]) -> Self {
        let place = |key: Key| {
            let depth =
                layers.iter().position(|layer| exercise::find(&[layer], key.name).is_some())?;
            let entry = exercise::find(layers, key.name)?;
            Some(KeyPlace {
                name: key.name,
                span: entry.span.clone(),
                inherited: depth > 0,
                by_default: depth + 1 == layers.len(),
            })
        };
        Self { exercise, keys: kind.all_keys().filter_map(place).collect() }
    }

    fn key(&self, name: &str) -> Option<&KeyPlace> {
        self.keys.iter().find(|key| key.name == name)
    }

    pub(crate) fn inherits(&self, key: &str) -> bool {
        self.key(key).is_some_and(|key| key.inherited)
    }

    /// Whether the key comes from `[defaults]`.
    pub(crate) fn defaulted(&self, key: &str) -> bool {
        self.key(key).is_some_and(|key| key.by_default)
    }

    pub(crate) fn diagnose(&self, source: &Arc<Source>, refusal: Refusal) -> Diagnostic {
        let span = match refusal.place {
            Place::Exercise => None,
            Place::Key(key) => self.key(key).map(|key| key.span.clone()),
            Place::Span(span) => Some(span),
        };
        Diagnostic::new(refusal.cause, refusal.fix)
            .at(source, span.unwrap_or(self.exercise.clone()))
    }

    /// Runs `work` so that the message for a panic in it points at this exercise.
    pub(crate) fn working_on<T>(&self, source: &Arc<Source>, work: impl FnOnce() -> T) -> T {
        let locate =
            |cause, fix: &str| Diagnostic::new(cause, fix).at(source, self.exercise.clone());
        crate::backstop::locating(locate, work)
    }
}

impl Sheet {
    /// Reads a sheet from a file, or a handout if the file's name ends in `.md`, `.markdown`, `.qmd`
    /// or `.Rmd`. The error holds everything that is wrong with it.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let source = Source::new(path, crate::files::read_text(path)?);
        if handout::is_markdown(path) { handout::read(source) } else { Self::from_source(source) }
    }

    /// Reads a sheet from its TOML text.
    pub fn parse(text: &str) -> Result<Self, Error> {
        Self::from_source(Source::new("sheet.toml", text))
    }

    /// Reads a handout from its Markdown text.
    pub fn parse_handout(text: &str) -> Result<Self, Error> {
        handout::read(Source::new("handout.md", text))
    }

    /// The text that it was read from, or for one problem the command that sets it.
    pub fn text(&self) -> &str {
        &self.0.source.text
    }

    /// The keys of a TOML sheet, as they were typed.
    pub(crate) fn settings(&self) -> Result<Vec<Setting>, Error> {
        toml_text::settings(&self.0.source)
    }

    pub(crate) fn from_source(source: Arc<Source>) -> Result<Self, Error> {
        let settings = toml_text::settings(&source)?;
        read::sheet(source, &settings, Form::Sheet)
    }

    /// The readings that may surprise the author, as the command prints them.
    pub fn warnings(&self) -> Vec<String> {
        self.0.warnings.iter().map(|warning| warning.render(false)).collect()
    }

    /// The same as data.
    pub fn messages(&self) -> Vec<Message> {
        self.0.warnings.iter().map(Diagnostic::message).collect()
    }

    pub(crate) fn tasks(&self) -> impl Iterator<Item = &Task> {
        self.0.exercises.iter().flat_map(|exercise| &exercise.tasks)
    }
}
