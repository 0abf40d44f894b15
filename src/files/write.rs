//! Writes a set of files: all of them, or none.

use std::collections::HashMap;
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::{NamedTempFile, TempPath};
use unicode_normalization::UnicodeNormalization;

use super::failure;
use crate::report::Diagnostic;

/// What is left of a path on macOS or Windows, where some names that differ are one file.
pub(crate) fn folded(path: &Path) -> String {
    path.to_string_lossy().to_lowercase().nfc().collect()
}

/// Writes every file beside its place, and then renames them. A failure undoes all that was done.
pub(crate) fn write_all(files: &[(PathBuf, Vec<u8>)]) -> Result<(), Diagnostic> {
    let mut seen = HashMap::new();
    for (path, _) in files {
        if let Some(other) = seen.insert(folded(path), path).filter(|other| *other != path) {
            let (other, path) = (other.display(), path.display());
            let cause = format!("{other} and {path} would be one file on macOS and Windows");
            return Err(Diagnostic::new(cause, "make their names differ by more than case"));
        }
    }
    let mut changes = Changes::default();
    changes.write(files).inspect_err(|_| changes.undo())
}

#[derive(Default)]
struct Changes<'a> {
    /// The folders that were made, each after its parent.
    folders: Vec<&'a Path>,
    /// The files that are in place, each with the one that it replaced.
    files: Vec<(&'a Path, Option<TempPath>)>,
}

impl<'a> Changes<'a> {
    fn write(&mut self, files: &'a [(PathBuf, Vec<u8>)]) -> Result<(), Diagnostic> {
        let staged = files.iter().map(|(path, content)| {
            self.stage(path, content).map_err(|error| failure("write", path, &error))
        });
        for (staged, (path, _)) in staged.collect::<Result<Vec<_>, _>>()?.into_iter().zip(files) {
            self.replace(path, staged).map_err(|error| failure("write", path, &error))?;
        }
        Ok(())
    }

    fn stage(&mut self, path: &'a Path, content: &[u8]) -> io::Result<TempPath> {
        let missing: Vec<_> = folder(path).ancestors().take_while(|path| !path.exists()).collect();
        self.folders.extend(missing.into_iter().rev());
        fs::create_dir_all(folder(path))?;
        if path.is_dir() {
            return Err(ErrorKind::IsADirectory.into());
        }
        // Opened as a plain file would be, so that it gets the usual permissions.
        let mut staged = beside(path, |staged| fs::File::create_new(staged))?;
        staged.write_all(content)?;
        Ok(staged.into_temp_path())
    }

    fn replace(&mut self, path: &'a Path, staged: TempPath) -> io::Result<()> {
        // Some file systems have no hard links.
        let keep = |kept: &Path| match fs::hard_link(path, kept) {
            Err(error) if error.kind() != ErrorKind::AlreadyExists => {
                fs::copy(path, kept).map(drop)
            }
            linked => linked,
        };
        let old = path.symlink_metadata().is_ok().then(|| beside(path, keep)).transpose()?;
        staged.persist(path)?;
        self.files.push((path, old.map(NamedTempFile::into_temp_path)));
        Ok(())
    }

    /// Goes on past its own failures, since the first error is the one to report.
    fn undo(&mut self) {
        for (path, old) in self.files.drain(..).rev() {
            old.map_or_else(|| fs::remove_file(path), |old| Ok(old.persist(path)?)).ok();
        }
        for folder in self.folders.iter().rev() {
            fs::remove_dir(folder).ok();
        }
    }
}

fn folder(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A hidden file in the same folder, which is removed unless it is renamed.
fn beside<T>(path: &Path, make: impl Fn(&Path) -> io::Result<T>) -> io::Result<NamedTempFile<T>> {
    tempfile::Builder::new().prefix(".workings-").make_in(folder(path), make)
}
