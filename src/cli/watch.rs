//! `workings build --watch`.
//!
//! It looks at the files again and again by their names. Notices from the system would follow a
//! file or folder itself, and so miss a link's target, a folder that is made again, or a shared drive.

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, SystemTime};

use super::terminal;
use crate::files;
use crate::report::Error;

const PAUSE: Duration = Duration::from_millis(200);
/// An editor saves in several steps, so wait until it has been quiet for this long.
const QUIET: Duration = Duration::from_millis(80);
/// Templates lie less deep than this, and a link may lead back to its own folder.
const TEMPLATE_DEPTH: usize = 4;

/// The extensions of sheets, handouts, templates and images.
const READ: [&str; 15] = [
    "toml", "md", "markdown", "qmd", "rmd", "tex", "html", "css", "txt", "png", "jpg", "jpeg",
    "gif", "webp", "svg",
];

/// When each file was last changed, and its length. A link stands under the path that it leads to.
type Snapshot = BTreeMap<PathBuf, (Option<SystemTime>, u64)>;

/// Builds now and after each change, until it is interrupted. `build` gives the paths that it wrote.
pub(super) fn watch(
    paths: &[PathBuf],
    templates: Option<&Path>,
    build: impl Fn() -> Result<Vec<PathBuf>, Error>,
) -> Result<(), Error> {
    for path in paths.iter().map(PathBuf::as_path).chain(templates) {
        path.metadata().map_err(|error| files::failure("watch", path, &error))?;
    }
    let look = |written: &HashSet<PathBuf>| {
        let mut snapshot = Snapshot::new();
        paths.iter().for_each(|path| record(path, 1, &mut snapshot));
        templates.iter().for_each(|folder| record(folder, TEMPLATE_DEPTH, &mut snapshot));
        snapshot.retain(|path, _| !written.contains(path));
        snapshot
    };
    let mut written = HashSet::new();
    // Taken before each build, so that a change during the build is not missed.
    let mut seen = look(&written);
    loop {
        match build() {
            Ok(paths) => written.extend(paths.iter().map(|path| files::resolved(path))),
            Err(error) => terminal::tell(&error.render(terminal::messages_coloured())),
        }
        terminal::tell("watching for changes; press Ctrl-C to stop");
        seen.retain(|path, _| !written.contains(path));
        while look(&written) == seen {
            thread::sleep(PAUSE);
        }
        while std::mem::replace(&mut seen, look(&written)) != seen {
            thread::sleep(QUIET);
        }
    }
}

/// Adds a file, or what a build might read in a folder, going at most `depth` folders down.
fn record(path: &Path, depth: usize, snapshot: &mut Snapshot) {
    match path.metadata() {
        Ok(file) if !file.is_dir() => {
            snapshot.insert(files::resolved(path), (file.modified().ok(), file.len()));
        }
        Ok(_) if depth > 0 => {
            for inner in files::list(path).unwrap_or_default() {
                let extension = inner.extension().unwrap_or_default();
                if READ.iter().any(|read| extension.eq_ignore_ascii_case(read)) || inner.is_dir() {
                    record(&inner, depth - 1, snapshot);
                }
            }
        }
        _ => {}
    }
}
