//! The template files. Each is parsed when it is first used, since most runs need only a few.

use std::borrow::Cow;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use include_dir::{Dir, DirEntry, include_dir};
use tera::{Context, Delimiters, ErrorKind, Tera};

use super::filters;
use crate::report::{Diagnostic, Source};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates");

pub(super) struct Templates(HashMap<String, Template>);

pub(super) struct Template {
    pub(super) path: PathBuf,
    pub(super) text: Cow<'static, str>,
    parsed: OnceLock<Result<Tera, Diagnostic>>,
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
    let (mut files, mut entries) = (Vec::new(), Vec::from_iter(BUILT_IN.entries()));
    while let Some(entry) = entries.pop() {
        match entry {
            DirEntry::Dir(folder) => entries.extend(folder.entries()),
            DirEntry::File(file) => files.push((
                file.path(),
                file.contents_utf8().expect("the built-in templates are UTF-8"),
            )),
        }
    }
    files
}

impl Templates {
    pub(super) fn built_in() -> Self {
        let mut templates = HashMap::with_capacity(512);
        for (path, text) in built_in_files() {
            let template = Template::new(Path::new("templates").join(path), text.into());
            let known = templates.insert(name(path), template);
            debug_assert!(known.is_none(), "two templates are named {}", name(path));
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
    pub(super) fn new(path: PathBuf, text: Cow<'static, str>) -> Self {
        Self { path, text, parsed: OnceLock::new() }
    }

    pub(super) fn render(&self, context: &Context) -> Result<String, Diagnostic> {
        self.parsed()?.render("", context).map_err(|error| self.diagnose(&error))
    }

    pub(super) fn parsed(&self) -> Result<&Tera, Diagnostic> {
        self.parsed.get_or_init(|| self.parse()).as_ref().map_err(Clone::clone)
    }

    fn parse(&self) -> Result<Tera, Diagnostic> {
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
        tera.add_raw_template("", &without_layout(&self.text))
            .map_err(|error| self.diagnose(&error))?;
        Ok(tera)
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
        let start: usize =
            self.text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
        let end = start + self.text[start..].lines().next().map_or(0, str::len);
        let fix = "mend the template, or delete it to use the built-in one";
        Diagnostic::new(format!("this template fails: {message}"), fix)
            .at(&Source::new(&self.path, self.text.clone()), start..end)
    }
}

/// Takes out the indentation, and the line break after a line that holds only tags. The break
/// moves inside the tag, so that line numbers stay true.
fn without_layout(text: &str) -> String {
    let mut out = String::with_capacity(text.len() + 1);
    for line in text.lines().map(str::trim) {
        let only_tags =
            line.starts_with("<%") && line.ends_with("%>") && line.matches("<%").count() == 1
                || line.starts_with("<#") && line.ends_with("#>")
                || line.starts_with("<< uses(")
                    && line.ends_with(">>")
                    && line.matches("<<").count() == 1;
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
