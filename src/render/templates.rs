//! The template files. Each is parsed when it is first used, since most runs need only a few.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock, OnceLock};

use foldhash::{HashMap, HashMapExt};
use include_dir::{Dir, DirEntry, File, include_dir};
use tera::{Context, Delimiters, ErrorKind, Tera};

use super::filters;
use super::globals::GLOBALS;
use crate::report::{Diagnostic, Source};

static FOLDER: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates");

/// Every renderer shares these, so none is parsed twice, or taken apart as the process ends.
pub(super) static BUILT_IN: LazyLock<Arc<Templates>> =
    LazyLock::new(|| Arc::new(Templates::built_in()));

thread_local! {
    /// The engine with no template in it. Copying it is quicker than setting up another.
    static ENGINE: Tera = engine();
}

fn engine() -> Tera {
    let mut tera = Tera::default();
    // Tera's own delimiters clash with the braces of LaTeX.
    let [block_start, block_end, variable_start, variable_end, comment_start, comment_end] =
        ["<%", "%>", "<<", ">>", "<#", "#>"].map(Cow::from);
    let delimiters = Delimiters {
        block_start,
        block_end,
        variable_start,
        variable_end,
        comment_start,
        comment_end,
    };
    tera.set_delimiters(delimiters).expect("the delimiters are distinct");
    filters::register(&mut tera);
    tera
}

pub(super) struct Templates(HashMap<String, Template>);

pub(super) struct Template {
    origin: Origin,
    parsed: OnceLock<Result<Box<Parsed>, Diagnostic>>,
}

pub(super) struct Parsed {
    engine: Tera,
    /// The globals that the template may read. Most read two or three, and each that is handed
    /// over slows the look-up of every variable.
    pub(super) globals: Vec<&'static str>,
}

enum Origin {
    BuiltIn(&'static File<'static>),
    Own { path: PathBuf, text: String },
}

/// A template's name leaves out the folder of its topic: `steps/rings/euclid.md` is `steps/euclid.md`.
pub(super) fn name(path: &Path) -> String {
    let parts: Vec<_> = path.iter().map(|part| part.to_string_lossy()).collect();
    match &parts[..] {
        [role, _, file] if role != "formats" => format!("{role}/{file}"),
        _ => parts.join("/"),
    }
}

/// Each built-in template's path within the folder of templates, and its text.
pub(crate) fn built_in_files() -> Vec<(&'static Path, &'static str)> {
    embedded().into_iter().map(|file| (file.path(), text_of(file))).collect()
}

fn embedded() -> Vec<&'static File<'static>> {
    let (mut files, mut entries) = (Vec::new(), Vec::from_iter(FOLDER.entries()));
    while let Some(entry) = entries.pop() {
        match entry {
            DirEntry::Dir(folder) => entries.extend(folder.entries()),
            DirEntry::File(file) => files.push(file),
        }
    }
    files
}

fn text_of(file: &'static File) -> &'static str {
    file.contents_utf8().expect("the built-in templates are UTF-8")
}

impl Templates {
    pub(super) fn built_in() -> Self {
        let files = embedded();
        let mut templates = HashMap::with_capacity(files.len());
        for file in files {
            let template = Template { origin: Origin::BuiltIn(file), parsed: OnceLock::new() };
            let known = templates.insert(name(file.path()), template);
            debug_assert!(known.is_none(), "two templates are named {}", name(file.path()));
        }
        Self(templates)
    }

    pub(super) fn insert(&mut self, name: String, template: Template) {
        self.0.insert(name, template);
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    pub(super) fn get(&self, name: &str) -> Option<&Template> {
        self.0.get(name)
    }
}

impl Template {
    pub(super) fn new(path: PathBuf, text: String) -> Self {
        Self { origin: Origin::Own { path, text }, parsed: OnceLock::new() }
    }

    pub(super) fn path(&self) -> PathBuf {
        match &self.origin {
            Origin::BuiltIn(file) => Path::new("templates").join(file.path()),
            Origin::Own { path, .. } => path.clone(),
        }
    }

    pub(super) fn text(&self) -> &str {
        match &self.origin {
            Origin::BuiltIn(file) => text_of(file),
            Origin::Own { text, .. } => text,
        }
    }

    pub(super) fn render(&self, context: &Context) -> Result<String, Diagnostic> {
        self.parsed()?.engine.render("", context).map_err(|error| self.diagnose(&error))
    }

    pub(super) fn parsed(&self) -> Result<&Parsed, Diagnostic> {
        self.parsed.get_or_init(|| self.parse()).as_deref().map_err(Clone::clone)
    }

    fn parse(&self) -> Result<Box<Parsed>, Diagnostic> {
        let (mut engine, text) = (ENGINE.with(Tera::clone), self.text());
        engine
            .add_raw_template("", &without_layout(text))
            .map_err(|error| self.diagnose(&error))?;
        let mut read = engine.get_template_variables("").map_err(|error| self.diagnose(&error))?;
        // Tera leaves out a name once it is set, though the branch that sets it may not be taken.
        let assigned = memchr::memmem::find_iter(text.as_bytes(), "set")
            .filter_map(|at| text[at..].split_ascii_whitespace().nth(1)?.split('=').next());
        read.extend(assigned);
        let globals = GLOBALS.into_iter().filter(|name| read.contains(name)).collect();
        Ok(Box::new(Parsed { engine, globals }))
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
                (
                    report
                        .lines()
                        .next()
                        .unwrap_or_default()
                        .trim_start_matches("error: ")
                        .to_owned(),
                    line.unwrap_or(1),
                )
            }
        };
        let text = self.text();
        let start: usize =
            text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
        let end = start + text[start..].lines().next().map_or(0, str::len);
        let fix = "mend the template, or delete it to use the built-in one";
        Diagnostic::new(format!("this template fails: {message}"), fix)
            .at(&Source::new(self.path(), text), start..end)
    }
}

/// Takes out the indentation, and the line break after a line that holds only tags. The break
/// moves inside the tag, so that line numbers stay true.
fn without_layout(text: &str) -> String {
    let mut out = String::with_capacity(text.len() + 1);
    for line in text.lines().map(str::trim_ascii) {
        let is_one_tag = |opener: &str, closer: &str| {
            line.starts_with(opener) && line.ends_with(closer) && !line[2..].contains(&opener[..2])
        };
        let only_tags = is_one_tag("<%", "%>")
            || line.starts_with("<#") && line.ends_with("#>")
            || is_one_tag("<< uses(", ">>");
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
