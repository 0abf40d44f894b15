//! `workings verify`.

use std::path::PathBuf;

use clap::Args;

use super::build::counted;
use super::terminal;
use crate::report::{Error, Source};
use crate::{files, trace_file};

#[derive(Args)]
pub(super) struct Verify {
    /// Files written with `--format json`
    #[arg(value_name = "TRACE.json", required = true)]
    traces: Vec<PathBuf>,
}

impl Verify {
    pub(super) fn run(self) -> Result<(), Error> {
        let verify = |path: &PathBuf| {
            let verdict = trace_file::verify_source(&Source::new(path, files::read_text(path)?))?;
            let unchecked = match verdict.written {
                0 => String::new(),
                written => {
                    format!("; {} not machine-checked", counted(written, "written solution"))
                }
            };
            terminal::print(format!(
                "{}: {} verified{unchecked}\n",
                path.display(),
                counted(verdict.verified, "solution")
            ))
        };
        Error::gather(self.traces.iter().map(verify)).map(drop)
    }
}
