//! Errors and warnings, with their place, their cause and a fix.

use std::fmt;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, OnceLock};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use serde::Serialize;

/// A text that messages point into.
#[derive(Debug)]
pub(crate) struct Source {
    pub(crate) path: PathBuf,
    pub(crate) text: String,
    line_starts: OnceLock<Vec<usize>>,
    /// For a command line, each flag that it could have, with the bytes of its value if it has one.
    flags: Vec<Flag>,
}

pub(crate) type Flag = (&'static str, Option<Range<usize>>);

impl Source {
    pub(crate) fn new(path: impl Into<PathBuf>, text: impl Into<String>) -> Arc<Self> {
        let (path, text) = (path.into(), text.into());
        Arc::new(Self { path, text, line_starts: OnceLock::new(), flags: Vec::new() })
    }

    pub(crate) fn command_line(text: String, flags: Vec<Flag>) -> Arc<Self> {
        Arc::new(Self { path: "command line".into(), text, line_starts: OnceLock::new(), flags })
    }

    /// A fix, with each quoted key or line of TOML as a flag if this is a command line.
    fn in_own_terms(&self, fix: &str) -> String {
        let as_flag = |quoted: &str| {
            let (key, value) = quoted.split_once(" = ").unwrap_or((quoted, ""));
            self.flags.iter().find(|(flag, _)| *flag == key)?;
            let text = value.strip_prefix(['"', '\'']).and_then(|it| it.strip_suffix(['"', '\'']));
            Some(match value {
                // A letter alone is more often mathematics than a key.
                "" if key.len() == 1 && !fix.starts_with("add") => return None,
                "" | "true" => format!("--{key}"),
                _ if let Some(text) = text => format!("--{key} '{text}'"),
                _ if value.starts_with('[') => {
                    format!("--{key} '{}'", value.trim_matches(['[', ']']).replace('"', ""))
                }
                _ if value == "false" || value.parse::<f64>().is_ok() => format!("--{key} {value}"),
                _ => return None,
            })
        };
        let piece = |(at, piece): (usize, &str)| {
            as_flag(piece).filter(|_| at % 2 == 1).unwrap_or_else(|| piece.to_owned())
        };
        fix.split('`').enumerate().map(piece).collect::<Vec<_>>().join("`")
    }

    /// The number and the bytes of the line that holds `offset`.
    fn line(&self, offset: usize) -> (usize, Range<usize>) {
        let starts = self.line_starts.get_or_init(|| {
            std::iter::once(0).chain(self.text.match_indices('\n').map(|(at, _)| at + 1)).collect()
        });
        let number = starts.partition_point(|&start| start <= offset);
        (number, starts[number - 1]..starts.get(number).map_or(self.text.len(), |next| next - 1))
    }
}

/// One error or warning.
#[derive(Clone, Debug)]
pub(crate) struct Diagnostic {
    cause: String,
    fix: String,
    place: Option<(Arc<Source>, Range<usize>)>,
    severity: Severity,
}

/// How much a [`Message`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Severity {
    /// The input cannot be used.
    Error,
    /// It was read, but perhaps not as it was meant.
    Warning,
    /// Something was inferred from it.
    Note,
}

/// One thing that is said about an input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Message {
    /// How much it matters.
    pub severity: Severity,
    /// What is wrong.
    pub cause: String,
    /// What to do about it.
    pub fix: String,
    /// For a problem from [`Sheet::single`](crate::Sheet::single), the given that it is about.
    pub key: Option<&'static str>,
    /// The bytes that it is about: of that given's value, or else of the sheet's text.
    pub span: Option<Range<usize>>,
}

impl Diagnostic {
    pub(crate) fn new(cause: impl Into<String>, fix: impl Into<String>) -> Self {
        Self { cause: cause.into(), fix: fix.into(), place: None, severity: Severity::Error }
    }

    pub(crate) fn at(self, source: &Arc<Source>, span: Range<usize>) -> Self {
        Self { place: Some((source.clone(), span)), ..self }
    }

    /// Moves the place from an excerpt to the whole text, where `place` puts it.
    pub(crate) fn moved(
        self,
        source: &Arc<Source>,
        place: impl FnOnce(Range<usize>) -> Range<usize>,
    ) -> Self {
        let span = self.place.as_ref().map_or(0..0, |(_, span)| span.clone());
        self.at(source, place(span))
    }

    pub(crate) fn into_warning(self) -> Self {
        Self { severity: Severity::Warning, ..self }
    }

    pub(crate) fn into_note(self) -> Self {
        Self { severity: Severity::Note, ..self }
    }

    pub(crate) fn message(&self) -> Message {
        let within = |(source, span): &(Arc<Source>, Range<usize>)| {
            if source.flags.is_empty() {
                return Some((None, span.clone()));
            }
            source.flags.iter().find_map(|(key, value)| {
                let value =
                    value.as_ref().filter(|it| (it.start..=it.end).contains(&span.start))?;
                let end = span.end.clamp(span.start, value.end);
                Some((Some(*key), span.start - value.start..end - value.start))
            })
        };
        let (key, span) = self.place.as_ref().and_then(within).unzip();
        let (cause, fix) = (self.cause.clone(), self.fix.clone());
        Message { severity: self.severity, cause, fix, key: key.flatten(), span }
    }

    pub(crate) fn render(&self, coloured: bool) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Note => Level::NOTE,
        };
        let mut group = Group::with_title(level.primary_title(&self.cause));
        if let Some((source, span)) = &self.place {
            let (number, line) = source.line(span.start);
            let text = &source.text[line.clone()];
            let within =
                |offset: usize| text.floor_char_boundary(offset.saturating_sub(line.start));
            let mark =
                AnnotationKind::Primary.span(within(span.start)..within(span.end.max(span.start)));
            let path = source.path.to_string_lossy();
            group =
                group.element(Snippet::source(text).line_start(number).path(path).annotation(mark));
        }
        if !self.fix.is_empty() {
            let fix = self.place.as_ref().map(|(source, _)| source.in_own_terms(&self.fix));
            group = group.element(Level::HELP.message(fix.unwrap_or_else(|| self.fix.clone())));
        }
        if coloured { Renderer::styled() } else { Renderer::plain() }.render(&[group])
    }
}

/// Collects warnings from work that runs in parallel. Clones add to the same list, and the default
/// one keeps nothing.
#[derive(Clone, Debug, Default)]
pub(crate) struct Warnings(Option<Arc<Mutex<Vec<Diagnostic>>>>);

impl Warnings {
    pub(crate) fn kept() -> Self {
        Self(Some(Arc::default()))
    }

    pub(crate) fn add(&self, warning: Diagnostic) {
        if let Some(Ok(mut list)) = self.0.as_deref().map(Mutex::lock) {
            list.push(warning.into_warning());
        }
    }

    /// Empties the list. The warnings come in the order of their places, whichever thread was first.
    pub(crate) fn take(&self) -> Vec<Diagnostic> {
        let list = self.0.as_deref().and_then(|list| list.lock().ok());
        let mut warnings = list.map(|mut list| std::mem::take(&mut *list)).unwrap_or_default();
        warnings.sort_by_cached_key(|Diagnostic { place, cause, .. }| {
            (place.as_ref().map(|(source, span)| (source.path.clone(), span.start)), cause.clone())
        });
        warnings
    }
}

/// Everything that was wrong with an input. It displays as the command prints it.
#[derive(Clone, Debug)]
pub struct Error {
    pub(crate) diagnostics: Vec<Diagnostic>,
    kind: ErrorKind,
}

/// Whether an input was unusable, or was read and found wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A bad sheet, template, path or option. The command exits with status 2.
    Input,
    /// A trace that proves nothing, or output unlike its golden file. The command exits with status 1.
    Fault,
}

impl Error {
    /// Which sort of error this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Each thing that was wrong, as data.
    pub fn messages(&self) -> Vec<Message> {
        self.diagnostics.iter().map(Diagnostic::message).collect()
    }

    pub(crate) fn fault(diagnostics: Vec<Diagnostic>) -> Self {
        Self { diagnostics, kind: ErrorKind::Fault }
    }

    /// All the successes, or else all the errors.
    pub(crate) fn gather<T>(
        results: impl IntoIterator<Item = Result<T, Self>>,
    ) -> Result<Vec<T>, Self> {
        let (mut values, mut all) = (Vec::new(), None::<Self>);
        for result in results {
            match (result, &mut all) {
                (Ok(value), _) => values.push(value),
                (Err(error), Some(all)) => all.diagnostics.extend(error.diagnostics),
                (Err(error), None) => all = Some(error),
            }
        }
        all.map_or(Ok(values), Err)
    }

    pub(crate) fn render(&self, coloured: bool) -> String {
        let mut seen = std::collections::HashSet::new();
        let messages = self.diagnostics.iter().map(|diagnostic| diagnostic.render(coloured));
        messages.filter(|message| seen.insert(message.clone())).collect::<Vec<_>>().join("\n\n")
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        vec![diagnostic].into()
    }
}

impl From<Vec<Diagnostic>> for Error {
    fn from(diagnostics: Vec<Diagnostic>) -> Self {
        Self { diagnostics, kind: ErrorKind::Input }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.render(false))
    }
}

impl std::error::Error for Error {}

/// The known name that `typed` is most likely a slip for.
pub(crate) fn near_miss<'a>(
    typed: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let typed: String = typed.to_lowercase().chars().take(100).collect();
    let distances = known.into_iter().map(|name| (strsim::damerau_levenshtein(&typed, name), name));
    let close = |&(distance, name): &(usize, &str)| {
        distance <= name.len() / 3
            || typed.len().min(name.len()) > 2 && (name.contains(&typed) || typed.contains(name))
    };
    distances.filter(close).min_by_key(|(distance, _)| *distance).map(|(_, name)| name)
}

/// The fix for an unknown name: its near miss, or else every choice.
pub(crate) fn suggestion(typed: &str, known: &[&str]) -> String {
    match near_miss(typed, known.iter().copied()) {
        Some(name) => format!("did you mean `{name}`?"),
        None => format!("use one of: {}", known.join(", ")),
    }
}
