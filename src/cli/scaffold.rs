//! `workings init` and `workings templates`, which write files for the user to edit.

use std::path::{Path, PathBuf};

use clap::Args;

use super::build::counted;
use super::terminal;
use crate::report::{Diagnostic, Error};
use crate::{files, render};

const STARTER: [(&str, &str); 2] = [
    ("exercises/tutorial.toml", include_str!("starter/tutorial.toml")),
    ("exercises/notes.md", include_str!("starter/notes.md")),
];

#[derive(Args)]
pub(super) struct Init {
    /// The course folder, which is made if need be
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

impl Init {
    pub(super) fn run(self) -> Result<(), Error> {
        create(&self.folder, STARTER.map(|(path, text)| (Path::new(path), text)).into())?;
        terminal::tell(
            "edit the files in exercises/, then run `workings build` from that course folder",
        );
        Ok(())
    }
}

#[derive(Args)]
pub(super) struct Templates {
    /// The folder to write them to, which is made if need be
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

impl Templates {
    pub(super) fn run(self) -> Result<(), Error> {
        create(&self.folder, render::built_in_files())?;
        terminal::tell("keep the ones that you change, and name this folder with `--templates`");
        Ok(())
    }
}

/// Writes all the files, or none if any of them is there already.
fn create(folder: &Path, contents: Vec<(&Path, &str)>) -> Result<(), Error> {
    let files: Vec<_> =
        contents.iter().map(|&(path, text)| (folder.join(path), text.into())).collect();
    let exists = |path: &&PathBuf| files::resolved(path).symlink_metadata().is_ok();
    if let Some(path) = files.iter().map(|(path, _)| path).find(exists) {
        let cause = format!("{} already exists, so nothing was written", path.display());
        return Err(Diagnostic::new(cause, "name a new folder").into());
    }
    files::write_all(&files)?;
    terminal::tell(&format!("wrote {} to {}", counted(files.len(), "file"), folder.display()));
    Ok(())
}
