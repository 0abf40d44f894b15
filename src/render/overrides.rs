//! Reads a folder of templates that replace built-in ones.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::templates::{self, Template, Templates};
use crate::files;
use crate::report::{Diagnostic, Error};

/// These go into a document as they are, so they are not parsed.
const VERBATIM: [&str; 4] = ["preamble.tex", "page.tex", "style.css", "page.css"];
/// A role, a topic and a file, with room to find one that is misplaced.
const DEEPEST: usize = 4;

/// Every file that differs is parsed now, so that a fault shows even if no exercise needs the file.
pub(super) fn load(folder: &Path) -> Result<Templates, Error> {
    let (mut templates, mut faults) = (Templates::built_in(), Vec::new());
    let mut changed = BTreeMap::<String, Template>::new();
    for path in candidates(folder, DEEPEST)? {
        let name = templates::name(path.strip_prefix(folder).expect("it is in the folder"));
        let text = files::read_text(&path)?;
        if templates.get(&name).is_some_and(|built_in| built_in.text() == text) {
            continue;
        }
        if let Some(other) = changed.insert(name.clone(), Template::new(path.clone(), text)) {
            let other = other.path();
            let (first, second) = (other.display(), path.display());
            let cause = format!("{first} and {second} both replace the template {name}");
            faults.push(Diagnostic::new(cause, "delete one of them"));
        }
    }
    for (name, template) in &changed {
        if templates.get(name).is_none() && !is_called(name, &changed) {
            faults.push(misnamed(name, &template.path(), &templates));
        } else if !VERBATIM.iter().any(|verbatim| template.path().ends_with(verbatim)) {
            faults.extend(template.parsed().err());
        }
    }
    if !faults.is_empty() {
        return Err(faults.into());
    }
    for (name, template) in changed {
        templates.insert(name, template);
    }
    Ok(templates)
}

/// The files in a folder and below it, but for a README and editors' backups.
fn candidates(folder: &Path, depth: usize) -> Result<Vec<PathBuf>, Diagnostic> {
    let mut found = Vec::new();
    for path in files::list(folder)? {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let is_backup = ["~", "#", ".bak", ".orig", ".swp"].iter().any(|end| name.ends_with(end));
        match path.is_dir() {
            true if depth > 1 => found.extend(candidates(&path, depth - 1)?),
            false if !is_backup && !name.starts_with("readme") => found.push(path),
            _ => {}
        }
    }
    Ok(found)
}

/// A new snippet or theorem is welcome, if one of the other new files names it.
fn is_called(name: &str, changed: &BTreeMap<String, Template>) -> bool {
    let file = name.strip_prefix("snippets/").or_else(|| name.strip_prefix("theorems/"));
    file.and_then(|file| file.strip_suffix(".md")).is_some_and(|stem| {
        let quoted = [format!("\"{stem}\""), format!("'{stem}'")];
        changed.values().any(|other| quoted.iter().any(|call| other.text().contains(call)))
    })
}

fn misnamed(name: &str, path: &Path, templates: &Templates) -> Diagnostic {
    let file = |name: &str| name.rsplit('/').next().unwrap_or_default().to_lowercase();
    let distances = templates.names().map(|known| {
        let between_files = strsim::damerau_levenshtein(&file(name), &file(known));
        (between_files, strsim::damerau_levenshtein(name, known), known)
    });
    let fix = match distances.min() {
        Some((0..=3, _, known)) => format!("did you mean `{known}`?"),
        _ => "rename or remove it; `workings templates DIR` writes out all that there are".into(),
    };
    let cause = format!("{} replaces no template, and no template calls it", path.display());
    Diagnostic::new(cause, fix)
}
