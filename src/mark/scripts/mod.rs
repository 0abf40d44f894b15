//! What students hand in: a TOML file each, or one table for the class.

mod headings;
mod table;
mod toml;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use crate::report::{Diagnostic, Error};
use crate::sheet::Sheet;
use crate::variants::roster::Student;
use headings::{Headings, Slot};

/// One student's responses, with one for each task of the sheet.
pub(crate) struct Script {
    pub(crate) student: Student,
    pub(super) responses: Vec<Response>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Response {
    /// Each text that was given, with the name of its field if it came under one.
    pub(super) answer: Vec<(Option<String>, String)>,
    pub(super) working: String,
}

/// The scripts that were read, and what was wrong with the rest.
#[derive(Default)]
pub(crate) struct Class {
    pub(crate) scripts: Vec<Script>,
    pub(crate) warnings: Vec<Diagnostic>,
}

impl Response {
    pub(super) fn is_blank(&self) -> bool {
        self.answer.is_empty() && self.working.is_empty()
    }

    fn add(&mut self, slot: &Slot, text: &str) {
        match slot {
            // A dash is how people leave a cell empty.
            _ if matches!(text.trim(), "" | "-") => {}
            Slot::Answer => self.answer.push((None, text.trim().to_owned())),
            Slot::Field(label) => self.answer.push((Some(label.clone()), text.trim().to_owned())),
            Slot::Working if self.working.is_empty() => text.clone_into(&mut self.working),
            Slot::Working => self.working.extend(["\n", text]),
        }
    }

    /// The answer as the student gave it.
    pub(super) fn typed(&self) -> String {
        let line = |(label, text): &(Option<String>, String)| match label {
            Some(label) => format!("{label} = {text}"),
            None => text.clone(),
        };
        self.answer.iter().map(line).collect::<Vec<_>>().join("\n")
    }
}

impl Script {
    fn blank(student: Student, headings: &Headings) -> Self {
        Self { student, responses: vec![Response::default(); headings.tasks()] }
    }
}

impl Class {
    /// Among several files, one that cannot be read is only a warning.
    pub(crate) fn load(paths: &[PathBuf], sheet: &Sheet) -> Result<Self, Error> {
        let (mut class, headings) = (Self::default(), Headings::of(sheet));
        let mut folders = HashSet::new();
        for path in paths {
            let read = if is_toml(path) {
                toml::read(path, sheet, &headings)
            } else {
                table::read(path, &headings)
            };
            let Self { scripts, warnings } = match read {
                Err(error) if paths.len() > 1 => {
                    Self { scripts: Vec::new(), warnings: error.diagnostics }
                }
                read => read?,
            };
            class.warnings.extend(warnings);
            for script in scripts {
                if folders.insert(script.student.folder().to_lowercase()) {
                    class.scripts.push(script);
                } else {
                    let cause = format!(
                        "{} has more answers from `{}`, which are not marked",
                        path.display(),
                        script.student.key.escape_debug()
                    );
                    class
                        .warnings
                        .push(Diagnostic::new(cause, "keep one set of answers for each student"));
                }
            }
        }
        if class.scripts.is_empty() {
            class.warnings.push(Diagnostic::new(
                "there are no students to mark",
                "give a row or a file for each",
            ));
            return Err(class.warnings.into());
        }
        class.warnings = class.warnings.into_iter().map(Diagnostic::into_warning).collect();
        Ok(class)
    }
}

fn is_toml(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}
