//! Finds the sheets and handouts that the command line names.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use crate::files;
use crate::report::{Diagnostic, Error};
use crate::sheet::is_handout;

/// Each file once, whether it is named itself or by its folder.
pub(super) fn find(paths: &[PathBuf]) -> Result<Vec<PathBuf>, Error> {
    let named = |path: &PathBuf| if path.is_dir() { within(path) } else { Ok(vec![path.clone()]) };
    let mut found = Error::gather(paths.iter().map(named))?.concat();
    let mut seen = HashSet::new();
    found.retain(|path| seen.insert(path.components().collect::<PathBuf>()));
    Ok(found)
}

/// A folder's Markdown may be notes with no exercise or an earlier output, and its README may show
/// a block only as an example. None of these is a handout.
fn within(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let mut found = files::list(folder)?;
    found.retain(|file| {
        let is_readme = file.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case("readme"));
        file.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
            || !is_readme && is_handout(file)
    });
    if found.is_empty() {
        let course = folder.join("exercises");
        let fix = match course.is_dir() {
            true => format!("did you mean `{}`?", course.display()),
            false => "add a `.toml` sheet, or a `.md` file with an `exercise` block".to_owned(),
        };
        let cause = format!("{} holds no sheet or handout", folder.display());
        return Err(Diagnostic::new(cause, fix).into());
    }
    Ok(found)
}
