//! Finding, reading and writing files.

mod text;

use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};

pub(crate) use text::read_text;

use crate::report::Diagnostic;

pub(crate) fn failure(action: &str, path: &Path, error: &io::Error) -> Diagnostic {
    Diagnostic::new(
        format!("cannot {action} {}: {error}", path.display()),
        "check the path and its permissions",
    )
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

/// The absolute path with every symbolic link followed, whether or not its end exists yet.
pub(crate) fn resolved(path: &Path) -> PathBuf {
    if let Ok(real) = path.canonicalize() {
        return real;
    }
    let mut parts = path.components();
    match (parts.next_back(), parts.as_path()) {
        (Some(Component::Normal(name)), folder) => {
            let path = resolved(folder).join(name);
            path.canonicalize().unwrap_or(path)
        }
        (Some(Component::ParentDir), folder) => {
            let folder = resolved(folder);
            folder.parent().unwrap_or(&folder).to_owned()
        }
        (Some(Component::RootDir | Component::Prefix(_)), _) => path.to_owned(),
        (Some(Component::CurDir) | None, _) => Path::new(".").canonicalize().unwrap_or_default(),
    }
}

/// The path that leads from one folder to another. It is absolute only between drives.
pub(crate) fn way(from: &Path, to: &Path) -> PathBuf {
    let (from, to) = (resolved(from), resolved(to));
    match from.components().zip(to.components()).take_while(|(a, b)| a == b).count() {
        0 => to,
        shared => {
            let up = from.components().skip(shared).map(|_| Component::ParentDir);
            up.chain(to.components().skip(shared)).collect()
        }
    }
}

/// Writes every file beside its place and only then renames them, so that none is left half written.
pub(crate) fn write_all(files: &[(PathBuf, Vec<u8>)]) -> Result<(), Diagnostic> {
    let stage = |path: &Path, content: &[u8]| -> io::Result<_> {
        let folder =
            path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        std::fs::create_dir_all(folder)?;
        // The renaming would fail, after other files had been replaced.
        if path.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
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
