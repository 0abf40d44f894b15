//! `workings build`.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use clap::Args;
use rayon::prelude::*;

use super::options::Rendering;
use super::terminal;
use crate::files;
use crate::render::{Edition, Format, Renderer};
use crate::report::{Diagnostic, Error};
use crate::sheet::Sheet;

#[derive(Args)]
pub(super) struct Build {
    /// Sheets, or folders of them
    #[arg(value_name = "PATH", default_value = "exercises")]
    paths: Vec<PathBuf>,
    /// The folder to write to, or `-` to print one document
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    #[command(flatten)]
    rendering: Rendering,
}

impl Build {
    pub(super) fn run(self) -> Result<(), Error> {
        let (sheets, formats) =
            (files::sheets(&self.paths)?, self.rendering.formats(Format::Markdown));
        let printing = self.out == Path::new("-");
        if printing && sheets.len() * formats.len() > 1 {
            let cause = format!(
                "`--out -` prints one document, and this makes {}",
                sheets.len() * formats.len()
            );
            return Err(Diagnostic::new(
                cause,
                "name one sheet and one format, or a folder for `--out`",
            )
            .into());
        }
        let outputs = outputs(&sheets, &formats, &self.rendering.renderer()?, &self.out)?;
        if printing {
            return terminal::print(&outputs[0].1);
        }
        files::write_all(&outputs)?;
        terminal::tell(&format!(
            "wrote {} to {}",
            counted(outputs.len(), "file"),
            self.out.display()
        ));
        Ok(())
    }
}

pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Every document of the sheets, with its path in `folder`. Nothing is written.
pub(super) fn outputs(
    sheets: &[PathBuf],
    formats: &[Format],
    renderer: &Renderer,
    folder: &Path,
) -> Result<Vec<(PathBuf, Vec<u8>)>, Error> {
    let mut stems = HashMap::new();
    for sheet in sheets {
        if let Some(other) = stems.insert(sheet.file_stem(), sheet) {
            let cause = format!(
                "{} and {} would be written to the same file",
                other.display(),
                sheet.display()
            );
            return Err(
                Diagnostic::new(cause, "rename one, or build them to different folders").into()
            );
        }
    }
    let documents = |sheet: &Sheet| -> Result<Vec<_>, Error> {
        let solved = sheet.solve()?;
        let document = |&format: &Format| {
            let mut name = sheet.0.source.path.file_stem().unwrap_or_default().to_owned();
            name.push(format!(".{}", format.extension()));
            Ok((
                folder.join(name),
                renderer.render(&solved, format, Edition::Solutions)?.into_bytes(),
            ))
        };
        formats.iter().map(document).collect()
    };
    let loaded: Vec<_> = sheets.par_iter().map(Sheet::load).collect();
    loaded.iter().flatten().for_each(terminal::warn_about);
    let built: Vec<_> = loaded.into_par_iter().map(|sheet| documents(&sheet?)).collect();
    Ok(Error::gather(built)?.into_iter().flatten().collect())
}
