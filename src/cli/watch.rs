//! `workings build --watch`.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::time::Duration;

use notify::{Event, RecursiveMode, Watcher};

use super::terminal;
use crate::files;
use crate::report::{Diagnostic, Error};

/// An editor saves in several steps, so wait until it has been quiet for this long.
const QUIET: Duration = Duration::from_millis(80);

/// The extensions of sheets, handouts, templates and images.
const READ: [&str; 13] = [
    "toml", "md", "markdown", "tex", "html", "css", "txt", "png", "jpg", "jpeg", "gif", "webp",
    "svg",
];

/// Builds now and after each change, until it is interrupted. `build` gives the paths that it wrote.
pub(super) fn watch(
    paths: &[PathBuf],
    templates: Option<&Path>,
    build: impl Fn() -> Result<Vec<PathBuf>, Error>,
) -> Result<(), Error> {
    let cannot = |error: notify::Error| {
        Diagnostic::new(format!("cannot watch for changes: {error}"), "check the paths")
    };
    let (sender, events) = mpsc::channel::<notify::Result<Event>>();
    let mut watcher = notify::recommended_watcher(sender).map_err(cannot)?;
    let mut roots = Vec::new();
    for path in paths {
        let path = path.canonicalize().map_err(|error| files::failure("watch", path, &error))?;
        // Editors replace a file rather than write to it, so it is its folder that is watched.
        let folder = path.parent().filter(|_| path.is_file()).unwrap_or(&path);
        watcher.watch(folder, RecursiveMode::NonRecursive).map_err(cannot)?;
        roots.push(path);
    }
    if let Some(folder) = templates.map(files::resolved) {
        watcher.watch(&folder, RecursiveMode::Recursive).map_err(cannot)?;
        roots.push(folder);
    }
    let mut written = HashSet::new();
    loop {
        match build() {
            Ok(paths) => written.extend(paths.iter().map(|path| files::resolved(path))),
            Err(error) => terminal::tell(&error.render(terminal::messages_coloured())),
        }
        terminal::tell("watching for changes; press Ctrl-C to stop");
        let is_input = |path: &PathBuf| {
            let extension = path.extension().unwrap_or_default();
            let is_read = READ.iter().any(|known| extension.eq_ignore_ascii_case(known));
            roots.contains(path)
                || is_read
                    && !written.contains(path)
                    && roots.iter().any(|root| path.starts_with(root))
        };
        let is_change = |event: Event| !event.kind.is_access() && event.paths.iter().any(is_input);
        if !events.iter().flatten().any(is_change) {
            return Ok(());
        }
        while events.recv_timeout(QUIET).is_ok() {}
    }
}
