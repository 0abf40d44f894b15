//! `workings build`.

use std::path::PathBuf;

use clap::Args;

use super::options::Rendering;
use super::output::Destination;
use super::{inputs, watch};
use crate::render::Format;
use crate::report::Error;

#[derive(Args)]
pub(super) struct Build {
    /// Sheets (.toml) and handouts (.md, .qmd, .Rmd), or folders of them
    #[arg(value_name = "PATH", default_value = "exercises")]
    paths: Vec<PathBuf>,
    /// The folder to write to, or `-` to print one document
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    /// Keep running, and build again whenever a sheet, a handout or a template changes
    #[arg(long)]
    watch: bool,
    #[command(flatten)]
    rendering: Rendering,
}

impl Build {
    pub(super) fn run(self) -> Result<(), Error> {
        if self.watch {
            return watch::watch(&self.paths, self.rendering.templates.as_deref(), || self.once());
        }
        self.once().map(drop)
    }

    /// Returns the paths that were written.
    fn once(&self) -> Result<Vec<PathBuf>, Error> {
        let (inputs, out) = (inputs::find(&self.paths)?, Destination::new(&self.out));
        let plan = self.rendering.plan(Format::Markdown)?;
        out.admit(&plan, inputs.len())?;
        let files = plan.build(&inputs, out.folder())?;
        out.deliver(&files)?;
        Ok(files.into_iter().map(|(path, _)| path).collect())
    }
}

pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
