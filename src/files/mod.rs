//! Finding, reading and writing files.

mod text;
mod write;

use std::io;
use std::path::{Component, Path, PathBuf};

#[cfg(feature = "cli")]
pub(crate) use text::read_table;
pub(crate) use text::read_text;
pub(crate) use write::{folded, write_all};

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
    if let Ok(real) = real(path) {
        return real;
    }
    let mut parts = path.components();
    match (parts.next_back(), parts.as_path()) {
        (Some(Component::Normal(name)), folder) => {
            let path = resolved(folder).join(name);
            real(&path).unwrap_or(path)
        }
        (Some(Component::ParentDir), folder) => {
            let folder = resolved(folder);
            folder.parent().unwrap_or(&folder).to_owned()
        }
        (Some(Component::RootDir | Component::Prefix(_)), _) => path.to_owned(),
        (Some(Component::CurDir) | None, _) => real(Path::new(".")).unwrap_or_default(),
    }
}

fn real(path: &Path) -> io::Result<PathBuf> {
    path.canonicalize().map(without_prefix)
}

/// Windows starts a canonical path with `\\?\`, which neither TeX nor a browser understands.
fn without_prefix(path: PathBuf) -> PathBuf {
    let Some(rest) = path.to_str().and_then(|path| path.strip_prefix(r"\\?\")) else {
        return path;
    };
    match rest.strip_prefix(r"UNC\") {
        Some(share) => format!(r"\\{share}").into(),
        None if rest.get(1..2) == Some(":") => rest.into(),
        None => path,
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_windows_path_loses_its_prefix() {
        let plain = |path: &str| without_prefix(path.into()).into_os_string();
        assert_eq!(plain(r"\\?\C:\course\a.png"), r"C:\course\a.png");
        assert_eq!(plain(r"\\?\UNC\server\share"), r"\\server\share");
        assert_eq!(plain(r"\\?\Volume{1}\a"), r"\\?\Volume{1}\a");
    }
}
