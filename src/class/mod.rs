//! A class, from its roster to its gradebook: who is who, what they were given, and what they handed in.

mod decisions;
mod gradebook;
mod identity;
mod issue;
mod marking;
mod roster;
mod scripts;
mod spreadsheet;
pub(crate) mod tables;
mod vocabulary;
mod workbook;

pub(crate) use decisions::Decisions;
pub(crate) use gradebook::Gradebook;
pub(crate) use issue::{Issue, Record, same_problems};
pub(crate) use marking::{Marking, Sheets};
pub(crate) use roster::{Member, Roster};
pub(crate) use scripts::{Collected, Reading};
pub(crate) use spreadsheet::{Spreadsheet, write as csv};

use std::ffi::OsString;

use crate::sheet::Sheet;

/// The name of a file that belongs to a sheet.
pub(crate) fn named(sheet: &Sheet, suffix: &str) -> OsString {
    let mut name = sheet.0.source.path.file_stem().unwrap_or_default().to_owned();
    name.push(suffix);
    name
}

/// Somebody's text, made safe and short for a message.
fn quoted(text: &str) -> String {
    let visible: String = text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("`{visible:.60}`")
}
