//! Finding, reading and writing files.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::report::{Diagnostic, Error};

pub(crate) fn failure(action: &str, path: &Path, error: &io::Error) -> Diagnostic {
    Diagnostic::new(
        format!("cannot {action} {}: {error}", path.display()),
        "check the path and its permissions",
    )
}

pub(crate) fn read_text(path: &Path) -> Result<String, Diagnostic> {
    std::fs::read_to_string(path).map_err(|error| failure("read", path, &error))
}

/// The files in a folder, in order, without the hidden ones.
pub(crate) fn list(folder: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    let entries = std::fs::read_dir(folder)
        .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = entries.map_err(|error| failure("list", folder, &error))?;
    paths.retain(|path| {
        !path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
    });
    paths.sort();
    Ok(paths)
}

/// The sheets that some paths name, directly or by their folder.
pub(crate) fn sheets(paths: &[PathBuf]) -> Result<Vec<PathBuf>, Error> {
    let within = |path: &PathBuf| -> Result<Vec<PathBuf>, Error> {
        if !path.is_dir() {
            return Ok(vec![path.clone()]);
        }
        let mut found = list(path)?;
        found.retain(|file| file.extension().is_some_and(|extension| extension == "toml"));
        let empty = || {
            Diagnostic::new(
                format!("{} holds no sheet", path.display()),
                "add a `.toml` sheet, or name another path",
            )
        };
        if found.is_empty() { Err(empty().into()) } else { Ok(found) }
    };
    Ok(Error::gather(paths.iter().map(within))?.concat())
}

/// Writes every file beside its place and only then renames them, so that none is left half written.
pub(crate) fn write_all(files: &[(PathBuf, Vec<u8>)]) -> Result<(), Diagnostic> {
    let stage = |path: &Path, content: &[u8]| -> io::Result<_> {
        let folder =
            path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        std::fs::create_dir_all(folder)?;
        // Opened as a plain file would be, so that it gets the usual permissions.
        let create = |path: &Path| std::fs::File::create_new(path);
        let mut staged = tempfile::Builder::new().prefix(".workings-").make_in(folder, create)?;
        staged.write_all(content)?;
        Ok(staged.into_temp_path())
    };
    let staged = files.iter().map(|(path, content)| {
        stage(path, content).map_err(|error| failure("write", path, &error))
    });
    for (staged, (path, _)) in staged.collect::<Result<Vec<_>, _>>()?.into_iter().zip(files) {
        staged.persist(path).map_err(|error| failure("write", path, &error.error))?;
    }
    Ok(())
}
