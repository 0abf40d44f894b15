//! The template files: the built-in ones, and a user's own in place of some.

mod engine;
mod layout;
mod overrides;
mod template;
#[cfg(test)]
mod tests;

use std::path::Path;
use std::sync::{Arc, LazyLock, OnceLock};

use foldhash::HashMap;
use include_dir::{Dir, DirEntry, include_dir};

use engine::Dialect;
pub(super) use engine::THEOREM_MARK;
pub(super) use overrides::load;
use template::File;
pub(super) use template::{LONE_MARK, Template};

static FOLDER: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates");
/// The folders whose files are made of passages, one for each view.
const OF_PASSAGES: [&str; 3] = ["kinds", "steps", "snippets"];
const RETIRED_FOLDER: &str = "retired";

/// Every renderer shares these, so none is parsed twice, or taken apart as the process ends.
pub(super) static BUILT_IN: LazyLock<Arc<Templates>> =
    LazyLock::new(|| Arc::new(Templates::built_in()));

/// The templates that read traces, for a user's file of version 1 to call or be called by.
static RETIRED: LazyLock<HashMap<String, Template>> = LazyLock::new(|| {
    let folder = FOLDER.get_dir(RETIRED_FOLDER).expect("the folder is built in");
    let template = |file: &'static include_dir::File| {
        let path = file.path().strip_prefix(RETIRED_FOLDER).expect("it is in the folder");
        (name(path), File::BuiltIn(file).whole(Dialect::Retired))
    };
    files_in(folder).into_iter().map(template).collect()
});

#[derive(Default)]
pub(super) struct Templates {
    /// Formats, feedback and theorems, by name.
    whole: HashMap<String, Template>,
    /// By the file's stem, spelt as in the name of the Rust file that makes its views.
    passages: HashMap<String, Passages>,
    /// A user's files of version 1, by name.
    own_retired: HashMap<String, Template>,
}

struct Passages {
    file: File,
    split: OnceLock<Vec<(String, Template)>>,
}

impl Passages {
    fn all(&self) -> &[(String, Template)] {
        self.split.get_or_init(|| self.file.passages())
    }
}

/// A template's name leaves out the folder of its topic: `steps/rings/euclid.md` is `steps/euclid.md`.
fn name(path: &Path) -> String {
    let parts: Vec<_> = path.iter().map(|part| part.to_string_lossy()).collect();
    match &parts[..] {
        [role, _, file] if role != "formats" => format!("{role}/{file}"),
        _ => parts.join("/"),
    }
}

/// The key of a file of passages, or `None` for a file that is one template.
fn stem(name: &str) -> Option<String> {
    let (role, file) = name.split_once('/')?;
    OF_PASSAGES.contains(&role).then(|| file.trim_end_matches(".md").replace('-', "_"))
}

/// Each built-in template's path within the folder of templates, and its text.
pub(crate) fn built_in_files() -> Vec<(&'static Path, &'static str)> {
    let text = |file: &'static include_dir::File| file.contents_utf8().expect("it is UTF-8");
    files_in(&FOLDER).into_iter().map(|file| (file.path(), text(file))).collect()
}

/// The files in a folder and below it, but for a folder of retired ones inside it.
fn files_in(folder: &'static Dir) -> Vec<&'static include_dir::File<'static>> {
    let (mut files, mut entries) = (Vec::new(), Vec::from_iter(folder.entries()));
    while let Some(entry) = entries.pop() {
        match entry {
            DirEntry::Dir(inner) if inner.path() == Path::new(RETIRED_FOLDER) => {}
            DirEntry::Dir(inner) => entries.extend(inner.entries()),
            DirEntry::File(file) => files.push(file),
        }
    }
    files
}

impl Templates {
    fn built_in() -> Self {
        let mut templates = Self::default();
        for embedded in files_in(&FOLDER) {
            let (name, file) = (name(embedded.path()), File::BuiltIn(embedded));
            let is_new = match stem(&name) {
                Some(stem) => {
                    let passages = Passages { file, split: OnceLock::new() };
                    templates.passages.insert(stem, passages).is_none()
                }
                None => templates.whole.insert(name, file.whole(Dialect::Whole)).is_none(),
            };
            debug_assert!(is_new, "{} has a namesake", embedded.path().display());
        }
        templates
    }

    /// A format, a theorem or a piece of feedback.
    pub(super) fn get(&self, name: &str) -> Option<&Template> {
        self.whole.get(name)
    }

    pub(super) fn passage(&self, stem: &str, heading: &str) -> Option<&Template> {
        let all = self.passages.get(stem)?.all();
        all.iter().find(|(known, _)| known == heading).map(|(_, template)| template)
    }

    /// What a template of version 1 means by this name.
    pub(super) fn retired(&self, name: &str) -> Option<&Template> {
        self.own_retired.get(name).or_else(|| RETIRED.get(name)).or_else(|| self.get(name))
    }

    pub(super) fn has_own_retired(&self) -> bool {
        !self.own_retired.is_empty()
    }
}
