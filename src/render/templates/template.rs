//! One template: a whole file, or one passage of it. It is parsed when it is first used.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use tera::{Context, ErrorKind, Tera};

use super::engine::Dialect;
use crate::render::globals::GLOBALS;
use crate::report::{Diagnostic, Source};

/// Starts a line that holds one placeholder and nothing else, and that goes if it comes out empty.
pub(in crate::render) const LONE_MARK: char = '\u{3}';
/// Starts the line that names a passage.
const HEADING: &str = "=== ";

#[derive(Clone)]
pub(super) enum File {
    BuiltIn(&'static include_dir::File<'static>),
    Own(Arc<(PathBuf, String)>),
}

pub(in crate::render) struct Template {
    file: File,
    span: Range<usize>,
    dialect: Dialect,
    parsed: OnceLock<Result<Box<Parsed>, Diagnostic>>,
}

pub(in crate::render) struct Parsed {
    engine: Tera,
    /// The globals that the template may read. Most read none or two, and each that is handed
    /// over slows the look-up of every variable.
    pub(in crate::render) globals: Vec<&'static str>,
    /// The fields of its view that a passage reads.
    pub(in crate::render) fields: Vec<String>,
}

impl File {
    pub(super) fn path(&self) -> PathBuf {
        match self {
            Self::BuiltIn(file) => Path::new("templates").join(file.path()),
            Self::Own(own) => own.0.clone(),
        }
    }

    pub(super) fn text(&self) -> &str {
        match self {
            Self::BuiltIn(file) => file.contents_utf8().expect("the built-in templates are UTF-8"),
            Self::Own(own) => &own.1,
        }
    }

    pub(super) fn whole(&self, dialect: Dialect) -> Template {
        self.part(0..self.text().len(), dialect)
    }

    /// Each heading, with the template under it.
    pub(super) fn passages(&self) -> Vec<(String, Template)> {
        let text = self.text();
        let starts_line = |&at: &usize| at == 0 || text[..at].ends_with('\n');
        let starts: Vec<_> =
            memchr::memmem::find_iter(text.as_bytes(), HEADING).filter(starts_line).collect();
        let ends = starts.iter().skip(1).copied().chain([text.len()]);
        let passage = |(&start, end): (&usize, usize)| {
            let line = text[start..end].split_inclusive('\n').next().unwrap_or_default();
            let heading = line[HEADING.len()..].trim().to_owned();
            (heading, self.part(start + line.len()..end, Dialect::Passage))
        };
        starts.iter().zip(ends).map(passage).collect()
    }

    fn part(&self, span: Range<usize>, dialect: Dialect) -> Template {
        Template { file: self.clone(), span, dialect, parsed: OnceLock::new() }
    }
}

impl Template {
    pub(in crate::render) fn path(&self) -> PathBuf {
        self.file.path()
    }

    pub(in crate::render) fn text(&self) -> &str {
        &self.file.text()[self.span.clone()]
    }

    /// Whether it comes from the user's folder.
    pub(in crate::render) fn is_own(&self) -> bool {
        matches!(self.file, File::Own(_))
    }

    pub(in crate::render) fn render(&self, context: &Context) -> Result<String, Diagnostic> {
        self.parsed()?.engine.render("", context).map_err(|error| self.diagnose(&error))
    }

    pub(in crate::render) fn parsed(&self) -> Result<&Parsed, Diagnostic> {
        self.parsed.get_or_init(|| self.parse()).as_deref().map_err(Clone::clone)
    }

    fn parse(&self) -> Result<Box<Parsed>, Diagnostic> {
        let (mut engine, text) = (self.dialect.engine(), self.text());
        let source = without_layout(text, self.dialect);
        engine.add_raw_template("", &source).map_err(|error| self.diagnose(&error))?;
        let mut read = engine.get_template_variables("").map_err(|error| self.diagnose(&error))?;
        // Tera leaves out a name once it is set, though the branch that sets it may not be taken.
        let assigned = memchr::memmem::find_iter(text.as_bytes(), "set")
            .filter_map(|at| text[at..].split_ascii_whitespace().nth(1)?.split('=').next());
        read.extend(assigned);
        let globals = GLOBALS.into_iter().filter(|name| read.contains(name)).collect();
        Ok(Box::new(Parsed { engine, globals, fields: fields_read(text) }))
    }

    fn diagnose(&self, error: &tera::Error) -> Diagnostic {
        let (message, line) = match error.kind() {
            ErrorKind::SyntaxError(report) | ErrorKind::RenderingError(report) => {
                (report.message().to_owned(), report.span().start_line)
            }
            // Tera gives an unknown filter as a finished report, with its place after `-->`.
            _ => {
                let report = error.to_string();
                let place = report.lines().find(|line| line.contains("-->"));
                let line = place.and_then(|place| place.rsplit(':').nth(1)?.parse().ok());
                let first = report.lines().next().unwrap_or_default();
                (first.trim_start_matches("error: ").to_owned(), line.unwrap_or(1))
            }
        };
        let fix = "mend the template, or delete it to use the built-in one";
        self.at_line(line, Diagnostic::new(format!("this template fails: {message}"), fix))
    }

    /// Points at a line of the template. Line 0 of a passage is its heading.
    pub(in crate::render) fn at_line(&self, line: usize, diagnostic: Diagnostic) -> Diagnostic {
        let text = self.file.text();
        let above = (text[..self.span.start].lines().count() + line).saturating_sub(1);
        let start: usize = text.split_inclusive('\n').take(above).map(str::len).sum();
        let end = start + text[start..].lines().next().map_or(0, str::len);
        diagnostic.at(&Source::new(self.path(), text), start..end)
    }
}

/// The names that follow `view.`.
fn fields_read(text: &str) -> Vec<String> {
    let is_in_name = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let mut fields = Vec::new();
    for (at, opening) in text.match_indices("view.") {
        let name = text[at + opening.len()..].split(|c| !is_in_name(c)).next().unwrap_or_default();
        let is_new = !name.is_empty() && !fields.iter().any(|known| known == name);
        if is_new && !text[..at].ends_with(is_in_name) {
            fields.push(name.to_owned());
        }
    }
    fields
}

/// Takes out the indentation, and the line break after a line that holds only tags. The break
/// moves inside the tag, so that line numbers stay true.
fn without_layout(text: &str, dialect: Dialect) -> String {
    let mut out = String::with_capacity(text.len() + 1);
    for line in text.lines().map(str::trim_ascii) {
        let is_one_tag = |opener: &str, closer: &str| {
            line.starts_with(opener) && line.ends_with(closer) && !line[2..].contains(&opener[..2])
        };
        let only_tags = is_one_tag("<%", "%>")
            || line.starts_with("<#") && line.ends_with("#>")
            || is_one_tag("<< uses(", ">>");
        if dialect == Dialect::Passage && !only_tags && is_lone(line) {
            out.push(LONE_MARK);
        }
        let closer = if only_tags {
            2 + usize::from(line.ends_with("-%>") || line.ends_with("-#>"))
        } else {
            0
        };
        let (body, closer) = line.split_at(line.len() - closer);
        out.extend([body, "\n", closer]);
    }
    out
}

/// Whether all that a line prints comes from tags, or depends on one.
fn is_lone(line: &str) -> bool {
    (line.starts_with("<<") || line.starts_with("<%")) && line.ends_with('>')
}
