//! Tables as spreadsheets and learning systems write it, and as they can safely open it.

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use encoding_rs::Encoding;

use super::vocabulary::names_student;
use super::workbook;
use crate::files;
use crate::report::{Diagnostic, Source};

const SEPARATORS: [u8; 4] = [b'\t', b';', b',', b'|'];
/// An export may start with a few lines about the course.
pub(crate) const LATEST_HEADING: usize = 8;

/// The rows of a file that are not blank, with their cells trimmed.
pub(crate) struct Spreadsheet {
    pub(crate) source: Arc<Source>,
    pub(crate) rows: Vec<Row>,
    separator: u8,
    /// That the encoding was guessed.
    pub(crate) warning: Option<Diagnostic>,
}

#[derive(Clone)]
pub(crate) struct Row {
    /// The cells just as they stand in the file.
    pub(super) typed: Vec<String>,
    pub(crate) cells: Vec<String>,
    pub(crate) span: Range<usize>,
}

impl Row {
    pub(crate) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

impl Spreadsheet {
    /// Reads CSV in this encoding or else the one that it seems to have, or a workbook.
    pub(crate) fn load(
        path: &Path,
        encoding: Option<&'static Encoding>,
    ) -> Result<Self, Diagnostic> {
        let (text, guessed) = match workbook::is_workbook(path) {
            true => (plain_csv(workbook::rows(path)?, b','), None),
            false => files::read_table(path, encoding)?,
        };
        let source = Source::new(path, text);
        let first = source.text.split_inclusive('\n').next().unwrap_or_default();
        // Excel can name its separator on a line of its own.
        let (rows, separator) = match first
            .trim_end_matches(['\r', '\n'])
            .trim_matches('"')
            .as_bytes()
        {
            [b's', b'e', b'p', b'=', separator] => {
                (rows(&source.text, first.len(), *separator), *separator)
            }
            _ => {
                let readings =
                    SEPARATORS.map(|separator| (rows(&source.text, 0, separator), separator));
                readings.into_iter().rev().max_by_key(|(rows, _)| merit(rows)).unwrap_or_default()
            }
        };
        let warning = guessed.map(|encoding| {
            let cause =
                format!("{} is not in UTF-8, and is read as {}", path.display(), encoding.name());
            Diagnostic::new(cause, "if its names come out wrong, give `--encoding`").into_warning()
        });
        Ok(Self { source, rows, separator, warning })
    }

    /// Other cells in this table's own dialect, for the system that it came from.
    pub(super) fn rewritten(&self, rows: Vec<Vec<String>>) -> Vec<u8> {
        let is_one_column = self.rows.iter().all(|row| row.cells.len() == 1);
        let text = plain_csv(rows, if is_one_column { b',' } else { self.separator });
        [if text.is_ascii() { "" } else { "\u{feff}" }, &text].concat().into_bytes()
    }
}

fn plain_csv(rows: Vec<Vec<String>>, separator: u8) -> String {
    let mut writer =
        csv::WriterBuilder::new().flexible(true).delimiter(separator).from_writer(Vec::new());
    rows.into_iter()
        .for_each(|row| writer.write_record(row).expect("writing to memory cannot fail"));
    String::from_utf8_lossy(&writer.into_inner().expect("writing to memory cannot fail"))
        .into_owned()
}

/// How much a reading looks like a table of students, from its heading on.
fn merit(rows: &[Row]) -> Option<(bool, bool, bool, usize)> {
    let is_heading = |row: &Row| row.cells.iter().any(|cell| names_student(cell));
    let heading = rows.iter().take(LATEST_HEADING).position(is_heading);
    let table = &rows[heading.unwrap_or(0)..];
    let width = table.first()?.cells.len();
    Some((heading.is_some(), width > 1, table.iter().all(|row| row.cells.len() == width), width))
}

fn rows(text: &str, start: usize, separator: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(&text.as_bytes()[start..]);
    let row = |record: csv::StringRecord| {
        let at = start + record.position().map_or(0, |position| position.byte() as usize);
        let at = text.len() - text[text.floor_char_boundary(at)..].trim_start().len();
        let span = at..at + text[at..].lines().next().map_or(0, str::len);
        Row {
            typed: record.iter().map(str::to_owned).collect(),
            cells: record.iter().map(unguarded).collect(),
            span,
        }
    };
    reader
        .records()
        .flatten()
        .map(row)
        .filter(|row| row.cells.iter().any(|cell| !cell.is_empty()))
        .collect()
}

fn is_formula(cell: &str) -> bool {
    cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || cell.starts_with(['\t', '\r', '\n'])
}

/// Without the marks that keep a cell as text: `="007"`, or the apostrophe that [`write`] adds.
fn unguarded(cell: &str) -> String {
    let cell = cell.trim();
    let quoted = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    quoted.or(cell.strip_prefix('\'').filter(|rest| is_formula(rest))).unwrap_or(cell).to_owned()
}

/// UTF-8 with the mark that Excel needs to see that. No cell can be run as a formula, and each is
/// quoted so that no other separator can start one.
pub(crate) fn write(rows: impl IntoIterator<Item = Vec<String>>) -> Vec<u8> {
    let mut writer = csv::WriterBuilder::new()
        .flexible(true)
        .quote_style(csv::QuoteStyle::NonNumeric)
        .from_writer(Vec::from("\u{feff}"));
    for row in rows {
        let guarded =
            row.into_iter().map(|cell| if is_formula(&cell) { format!("'{cell}") } else { cell });
        writer.write_record(guarded).expect("writing to memory cannot fail");
    }
    writer.into_inner().expect("writing to memory cannot fail")
}
