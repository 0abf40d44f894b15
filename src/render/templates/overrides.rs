//! Reads a folder of templates that replace built-in ones.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use super::engine::Dialect;
use super::template::File;
use super::{RETIRED, Templates, built_in_files, name, stem};
use crate::files;
use crate::report::{Diagnostic, Error, suggestion};

/// These go into a document as they are, so they are not parsed.
const VERBATIM: [&str; 5] = ["preamble.tex", "marks.tex", "page.tex", "style.css", "page.css"];
/// A role, a topic and a file, with room to find one that is misplaced.
const DEEPEST: usize = 4;
const ALL_OF_THEM: &str =
    "rename or remove it; `workings templates DIR` writes out all that there are";

/// Every file that differs is parsed now, so that a fault shows even if no exercise needs the file.
pub(in crate::render) fn load(folder: &Path) -> Result<Templates, Error> {
    let (mut templates, mut faults) = (Templates::built_in(), Vec::new());
    let current = built_in_files().into_iter().map(|(path, text)| (name(path), text));
    let retired = RETIRED.iter().map(|(name, template)| (name.clone(), template.text()));
    let built_in: Vec<_> = current.chain(retired).collect();
    let mut changed = BTreeMap::<String, File>::new();
    for path in candidates(folder, DEEPEST)? {
        let name = name(path.strip_prefix(folder).expect("it is in the folder"));
        let text = files::read_text(&path)?;
        if built_in.iter().any(|(known, same)| *known == name && *same == text) {
            continue;
        }
        if let Some(other) = changed.insert(name.clone(), File::Own(Arc::new((path.clone(), text))))
        {
            let other = other.path();
            let (first, second) = (other.display(), path.display());
            let cause = format!("{first} and {second} both replace the template {name}");
            faults.push(Diagnostic::new(cause, "delete one of them"));
        }
    }
    for (name, file) in &changed {
        let is_known = built_in.iter().any(|(known, _)| known == name);
        match is_known || is_called(name, &changed) {
            true => faults.extend(templates.replace(name, file)),
            false => faults.push(misnamed(name, &file.path(), &built_in)),
        }
    }
    if faults.is_empty() { Ok(templates) } else { Err(faults.into()) }
}

impl Templates {
    /// Takes in a user's file, and gives its faults.
    fn replace(&mut self, name: &str, file: &File) -> Vec<Diagnostic> {
        let (whole, has_headings) = (file.whole(Dialect::Retired), !file.passages().is_empty());
        let home = match stem(name) {
            Some(stem) if has_headings => return self.reword(&stem, file),
            // With no heading it is a template of version 1, which needs a namesake to stand in for.
            Some(_) if !name.starts_with("snippets/") && !RETIRED.contains_key(name) => {
                let cause = format!("{} has no passage", file.path().display());
                return vec![Diagnostic::new(cause, "keep the `=== name` line above each passage")];
            }
            Some(_) => &mut self.own_retired,
            None => &mut self.whole,
        };
        let is_verbatim = VERBATIM.iter().any(|verbatim| file.path().ends_with(verbatim));
        let fault = if is_verbatim { None } else { whole.parsed().err() };
        home.insert(name.to_owned(), whole);
        fault.into_iter().collect()
    }

    /// Takes the passages of a user's file that differ. The others stay as they are built in.
    fn reword(&mut self, stem: &str, file: &File) -> Vec<Diagnostic> {
        let Some(built_in) = self.passages.get_mut(stem) else {
            let cause =
                format!("{} has passages, but no view is worded by it", file.path().display());
            return vec![Diagnostic::new(cause, ALL_OF_THEM)];
        };
        let (mut all, mut faults) = (built_in.file.passages(), Vec::new());
        for (heading, own) in file.passages() {
            match all.iter().position(|(known, _)| *known == heading) {
                Some(at) if all[at].1.text().trim() == own.text().trim() => {}
                Some(at) => {
                    faults.extend(own.parsed().err());
                    all[at].1 = own;
                }
                None => {
                    let known: Vec<_> = all.iter().map(|(known, _)| known.as_str()).collect();
                    let cause = format!("this file has no passage `{heading}` to replace");
                    faults
                        .push(own.at_line(0, Diagnostic::new(cause, suggestion(&heading, &known))));
                }
            }
        }
        built_in.split = OnceLock::from(all);
        faults
    }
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
fn is_called(name: &str, changed: &BTreeMap<String, File>) -> bool {
    let file = name.strip_prefix("snippets/").or_else(|| name.strip_prefix("theorems/"));
    file.and_then(|file| file.strip_suffix(".md")).is_some_and(|stem| {
        let quoted = [format!("\"{stem}\""), format!("'{stem}'")];
        changed.values().any(|other| quoted.iter().any(|call| other.text().contains(call)))
    })
}

fn misnamed(name: &str, path: &Path, built_in: &[(String, &str)]) -> Diagnostic {
    let file = |name: &str| name.rsplit('/').next().unwrap_or_default().to_lowercase();
    let distances = built_in.iter().map(|(known, _)| {
        let between_files = strsim::damerau_levenshtein(&file(name), &file(known));
        (between_files, strsim::damerau_levenshtein(name, known), known)
    });
    let fix = match distances.min() {
        Some((0..=3, _, known)) => format!("did you mean `{known}`?"),
        _ => ALL_OF_THEM.into(),
    };
    let cause = format!("{} replaces no template, and no template calls it", path.display());
    Diagnostic::new(cause, fix)
}
