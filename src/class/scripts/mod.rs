//! What students hand in: a TOML file each, or one table for the class.

mod headings;
mod layout;
mod markup;
mod table;
mod toml;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use encoding_rs::Encoding;

use super::identity::Identity;
use crate::mark::{Response, Slot};
use crate::report::{Diagnostic, Error, Source};
use crate::sheet::Sheet;
pub(super) use headings::Headings;

/// One submission.
pub(crate) struct Script {
    pub(super) identity: Identity,
    /// One for each task of the sheet, unless nothing was collected for it.
    pub(super) responses: Vec<Option<Response>>,
    /// Sorts a student's submissions by time, where the table tells that. Its rows do otherwise.
    pub(super) sent: String,
    pub(super) place: (Arc<Source>, std::ops::Range<usize>),
}

impl Script {
    fn add(&mut self, task: usize, slot: &Slot, text: &str) {
        self.responses[task].get_or_insert_default().add(slot, text);
    }
}

/// How to read the tables.
pub(crate) struct Reading<'a> {
    /// Each heading or column number, with what the tutor says that it holds.
    pub(crate) columns: &'a [(String, String)],
    pub(crate) encoding: Option<&'static Encoding>,
}

/// The scripts that were read, and what was wrong with the rest.
#[derive(Default)]
pub(crate) struct Collected {
    pub(crate) scripts: Vec<Script>,
    pub(crate) warnings: Vec<Diagnostic>,
    /// For each table, a line that says how its columns were read.
    pub(crate) mappings: Vec<String>,
    /// The tasks whose columns are known only by their order.
    pub(super) by_position: BTreeSet<usize>,
}

impl Collected {
    /// Among several files, one that cannot be read is only a warning.
    pub(crate) fn load(paths: &[PathBuf], sheet: &Sheet, reading: &Reading) -> Result<Self, Error> {
        let (mut all, headings) = (Self::default(), Headings::of(sheet));
        for path in paths {
            let read = if is_toml(path) {
                toml::read(path, sheet, &headings)
            } else {
                table::read(path, &headings, reading)
            };
            let Self { scripts, warnings, mappings, by_position } = match read {
                Err(error) if paths.len() > 1 => {
                    Self { warnings: error.diagnostics, ..Self::default() }
                }
                read => read?,
            };
            all.scripts.extend(scripts);
            all.warnings.extend(warnings);
            all.mappings.extend(mappings);
            all.by_position.extend(by_position);
        }
        if all.scripts.is_empty() {
            all.warnings.push(Diagnostic::new(
                "there are no students to mark",
                "give a row or a file for each",
            ));
            return Err(all.warnings.into());
        }
        all.warnings = all.warnings.into_iter().map(Diagnostic::into_warning).collect();
        Ok(all)
    }
}

fn is_toml(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}
