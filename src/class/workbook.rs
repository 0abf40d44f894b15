//! The first sheet of an Excel or OpenDocument workbook, as rows of text.

use std::path::Path;

use calamine::{Data, Reader};

use crate::report::Diagnostic;

/// A workbook is compressed, so a larger one could fill the memory.
const MOST_BYTES: u64 = 32 << 20;

/// Blackboard calls a text file `.xls`, so the first bytes decide.
pub(super) fn is_workbook(path: &Path) -> bool {
    let mut start = [0; 4];
    let read = path.is_file().then(|| {
        std::fs::File::open(path)
            .and_then(|mut file| std::io::Read::read_exact(&mut file, &mut start))
    });
    matches!(read, Some(Ok(()))) && [*b"PK\x03\x04", [0xd0, 0xcf, 0x11, 0xe0]].contains(&start)
}

pub(super) fn rows(path: &Path) -> Result<Vec<Vec<String>>, Diagnostic> {
    let refusal = |cause: String| {
        Diagnostic::new(
            format!("cannot read the workbook {}: {cause}", path.display()),
            "save it as CSV",
        )
    };
    if path.metadata().is_ok_and(|metadata| metadata.len() > MOST_BYTES) {
        return Err(refusal(format!("it is past the limit of {} MiB", MOST_BYTES >> 20)));
    }
    let bytes = std::fs::read(path).map_err(|error| refusal(error.to_string()))?;
    let mut workbook = calamine::open_workbook_auto_from_rs(std::io::Cursor::new(bytes))
        .map_err(|error| refusal(error.to_string()))?;
    let first = workbook.worksheet_range_at(0).ok_or_else(|| refusal("it has no sheet".into()))?;
    Ok(first
        .map_err(|error| refusal(error.to_string()))?
        .rows()
        .map(|row| row.iter().map(text).collect())
        .collect())
}

/// What a spreadsheet has turned into a date or rounded cannot be read back, so it is put in words.
fn text(cell: &Data) -> String {
    match cell {
        Data::DateTime(date) => format!("date {:016.8}", date.as_f64()),
        Data::DateTimeIso(date) => format!("date {date}"),
        Data::Float(number) if number.abs() >= 1e15 => format!("rounded to {number:e}"),
        other => other.to_string(),
    }
}
