//! Compares output with the golden files that pin it.

use std::path::{Path, PathBuf};

use anstyle::{AnsiColor, Style};
use similar::TextDiff;

use crate::files;
use crate::render::Format;
use crate::report::{Diagnostic, Error};

pub(crate) const FORMATS: [Format; 3] = [Format::Markdown, Format::Latex, Format::Json];

const BLESS: &str = "if the new output is right, run again with `--bless`";

/// The golden files in a folder that none of the outputs accounts for.
pub(crate) fn orphans(
    folder: &Path,
    outputs: &[(PathBuf, Vec<u8>)],
) -> Result<Vec<PathBuf>, Error> {
    let mut found = if folder.is_dir() { files::list(folder)? } else { Vec::new() };
    found.retain(|path| {
        FORMATS
            .iter()
            .any(|format| path.extension().is_some_and(|extension| extension == format.extension()))
    });
    found.retain(|path| outputs.iter().all(|(output, _)| output != path));
    Ok(found)
}

/// What is wrong with one golden file, and the diff that shows it.
pub(crate) fn compare(
    path: &Path,
    output: &[u8],
    coloured: bool,
) -> Result<Option<(Diagnostic, String)>, Error> {
    if !path.exists() {
        return Ok(Some((
            Diagnostic::new(format!("{} is missing", path.display()), BLESS),
            String::new(),
        )));
    }
    let (golden, output) = (files::read_text(path)?, String::from_utf8_lossy(output));
    if golden.lines().eq(output.lines()) {
        return Ok(None);
    }
    let (golden, output) = (golden.replace("\r\n", "\n"), output.replace("\r\n", "\n"));
    let diff = TextDiff::configure()
        .timeout(std::time::Duration::from_secs(1))
        .diff_lines(&golden, &output);
    let diff = diff.unified_diff().header(&path.to_string_lossy(), "output").to_string();
    let shown = diff.lines().map(|line| {
        let colour = match line.as_bytes().first() {
            Some(b'+') => Some(AnsiColor::Green),
            Some(b'-') => Some(AnsiColor::Red),
            Some(b'@') => Some(AnsiColor::Cyan),
            _ => None,
        };
        let style = Style::new().fg_color(colour.filter(|_| coloured).map(Into::into));
        format!("{style}{line}{style:#}\n")
    });
    Ok(Some((
        Diagnostic::new(format!("the output differs from {}", path.display()), BLESS),
        shown.collect(),
    )))
}
