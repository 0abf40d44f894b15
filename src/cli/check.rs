//! `workings check`.

use std::path::PathBuf;

use clap::Args;

use super::build::counted;
use super::output::Plan;
use super::{inputs, terminal};
use crate::render::{Edition, Renderer};
use crate::report::{Diagnostic, Error};
use crate::{files, golden};

#[derive(Args)]
pub(super) struct Check {
    /// Sheets and handouts, or folders of them. With a folder, a golden file that has no sheet is a fault
    #[arg(value_name = "PATH", default_value = "exercises")]
    paths: Vec<PathBuf>,
    /// The folder of golden files
    #[arg(long, value_name = "DIR", default_value = "golden")]
    golden: PathBuf,
    /// Make the golden files match the output, and delete those that have no sheet
    #[arg(long)]
    bless: bool,
    /// A folder of templates that replace the built-in ones, file by file
    #[arg(long, value_name = "DIR")]
    templates: Option<PathBuf>,
}

impl Check {
    pub(super) fn run(self) -> Result<(), Error> {
        let renderer = Renderer::new().keeping_warnings();
        let renderer = self.templates.iter().try_fold(renderer, Renderer::with_templates)?;
        let plan =
            Plan { renderer, formats: golden::FORMATS.into(), editions: vec![Edition::Solutions] };
        let outputs = plan.build(&inputs::find(&self.paths)?, Some(&self.golden))?;
        let whole_folder = self.paths.iter().any(|path| path.is_dir());
        let orphans =
            if whole_folder { golden::orphans(&self.golden, &outputs)? } else { Vec::new() };
        if self.bless {
            files::write_all(&outputs)?;
            for orphan in &orphans {
                std::fs::remove_file(orphan)
                    .map_err(|error| files::failure("delete", orphan, &error))?;
                terminal::tell(&format!("deleted {}", orphan.display()));
            }
            terminal::tell(&format!("blessed {}", counted(outputs.len(), "file")));
            return Ok(());
        }
        let mut faults = Vec::new();
        for (path, output) in &outputs {
            if let Some((fault, diff)) =
                golden::compare(path, output, terminal::messages_coloured())?
            {
                terminal::tell(diff.trim_end());
                faults.push(fault);
            }
        }
        let orphaned = |path: &PathBuf| {
            Diagnostic::new(
                format!("{} is orphaned: no sheet gives it", path.display()),
                "delete it, or run again with `--bless`",
            )
        };
        faults.extend(orphans.iter().map(orphaned));
        if !faults.is_empty() {
            return Err(Error::fault(faults));
        }
        terminal::tell(&format!("checked {}", counted(outputs.len(), "golden file")));
        Ok(())
    }
}
