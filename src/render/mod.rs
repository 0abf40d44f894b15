//! From verified solutions to documents: Tera gives Markdown, and `convert` gives each format.

pub(crate) mod convert;
mod document;
mod filters;
mod ledger;
mod session;
mod solution;
mod templates;

use std::path::Path;
use std::sync::Arc;

use crate::report::Error;
use crate::sheet::{Detail, SolvedSheet};
use templates::Templates;

/// The form of a document.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Markdown with `$` maths, as GitHub shows it.
    Markdown,
    /// LaTeX source.
    Latex,
    /// The trace itself, which is the same in every edition.
    Json,
    /// Unicode text for a terminal.
    Text,
}

impl Format {
    pub(crate) const NAMED: [(&str, Self); 4] =
        [("md", Self::Markdown), ("tex", Self::Latex), ("json", Self::Json), ("text", Self::Text)];

    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Markdown => "md",
            Self::Latex => "tex",
            Self::Json => "json",
            Self::Text => "txt",
        }
    }
}

/// Which parts of each exercise a document shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edition {
    /// Each question with its worked solution.
    Solutions,
}

/// Renders solved sheets. It keeps the templates that it has loaded, so make one and use it again.
#[derive(Clone)]
pub struct Renderer {
    templates: Arc<Templates>,
    detail: Detail,
}

impl Default for Renderer {
    fn default() -> Self {
        Self::new()
    }
}

impl Renderer {
    /// A renderer with the built-in templates.
    pub fn new() -> Self {
        Self { templates: Arc::new(Templates::built_in()), detail: Detail::default() }
    }

    /// Takes each template in a folder in place of the built-in one of the same name.
    pub fn with_templates(self, folder: impl AsRef<Path>) -> Result<Self, Error> {
        Ok(Self { templates: Arc::new(Templates::overridden(folder.as_ref())?), ..self })
    }

    /// Sets the level of detail, for the exercises that do not set their own.
    pub fn with_detail(self, detail: Detail) -> Self {
        Self { detail, ..self }
    }

    /// Writes one document.
    pub fn render(
        &self,
        solved: &SolvedSheet,
        format: Format,
        edition: Edition,
    ) -> Result<String, Error> {
        let target = match format {
            Format::Json => return Ok(crate::trace_file::write(solved)),
            Format::Markdown => convert::Target::Markdown,
            Format::Latex => convert::Target::Latex,
            Format::Text => convert::Target::Text,
        };
        document::render(self, solved, target, edition)
    }
}
