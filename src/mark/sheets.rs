//! Which sheet each student is marked against.

use std::borrow::Cow;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::scripts::Script;
use crate::files;
use crate::report::{Diagnostic, Error, Source};
use crate::sheet::{Body, Sheet, SolvedSheet, Task};
use crate::variants::Master;
use crate::variants::roster::Student;

pub(crate) enum Sheets {
    Same(SolvedSheet),
    /// Each student's variant is made again.
    Seeded(Box<Master>, u64),
    /// Each student's variant is read from a folder that `variants` wrote.
    Saved(PathBuf),
}

fn named(sheet: &Sheet, suffix: &str) -> std::ffi::OsString {
    let mut name = sheet.0.source.path.file_stem().unwrap_or_default().to_owned();
    name.push(suffix);
    name
}

/// Where `variants` puts a student's sheet.
pub(crate) fn variant_path(folder: &Path, student: &Student, sheet: &Sheet) -> PathBuf {
    folder.join(student.folder()).join(named(sheet, ".toml"))
}

/// Whether `variants` has written this sheet's table of answers to a folder.
pub(crate) fn has_variants(folder: &Path, sheet: &Sheet) -> bool {
    folder.join(named(sheet, "-answers.csv")).is_file()
}

/// Who a file that names no student is from: the owner of the variant beside it, or else its stem.
pub(super) fn owner(answers: &Path, sheet: &Sheet) -> String {
    let resolved = files::resolved(answers);
    let is_own = |folder: &&Path| {
        folder.join(named(sheet, ".toml")).is_file()
            && folder.parent().is_some_and(|class| has_variants(class, sheet))
    };
    let name = resolved.parent().filter(is_own).and_then(Path::file_name).or(answers.file_stem());
    name.unwrap_or_default().to_string_lossy().into_owned()
}

/// The folders where variants are likely to be, each once.
pub(crate) fn likely_folders(out: &Path, answers: &[PathBuf], sheet: &Sheet) -> Vec<PathBuf> {
    let beside = |path: &Path| path.parent().unwrap_or(Path::new("")).join(".");
    let near = answers
        .iter()
        .map(|path| beside(path))
        .flat_map(|folder| [folder.join("out"), folder.join(".."), folder]);
    let folders = [out.to_owned(), "out".into(), beside(&sheet.0.source.path).join("out")]
        .into_iter()
        .chain(near);
    let mut seen = HashSet::new();
    let folders = folders.filter(|folder| folder.is_dir() && seen.insert(files::resolved(folder)));
    folders.map(|folder| folder.components().collect()).collect()
}

/// The one of these folders that has variants for these students. It is an error if two disagree.
pub(crate) fn find<'a>(
    folders: &'a [PathBuf],
    scripts: &[Script],
    sheet: &Sheet,
) -> Result<Option<&'a PathBuf>, Diagnostic> {
    let own = files::resolved(&sheet.0.source.path);
    let variant = |folder: &Path, script: &Script| {
        let path = variant_path(folder, &script.student, sheet);
        (path.is_file() && files::resolved(&path) != own).then_some(path)
    };
    let mut found = folders
        .iter()
        .filter(|folder| scripts.iter().any(|script| variant(folder, script).is_some()));
    let Some(first) = found.next() else { return Ok(None) };
    let text = |folder: &Path, script| std::fs::read(variant(folder, script)?).ok();
    match found
        .find(|other| scripts.iter().any(|script| text(first, script) != text(other, script)))
    {
        None => Ok(Some(first)),
        Some(other) => Err(Diagnostic::new(
            format!(
                "{} and {} hold different variants of this sheet",
                first.display(),
                other.display()
            ),
            "name the ones that were handed out with `--variants DIR`",
        )),
    }
}

fn outline(task: &Task) -> (&str, Option<&'static str>) {
    (
        &task.id,
        if let Body::Computed(problem) = &task.body { Some(problem.kind().name) } else { None },
    )
}

impl Sheets {
    /// The student's own sheet, solved. `saved` is where variants made from a seed should agree with.
    pub(crate) fn of(
        &self,
        student: &Student,
        sheet: &Sheet,
        saved: Option<&Path>,
    ) -> Result<Cow<'_, SolvedSheet>, Error> {
        let refusal = |cause: String, fix| {
            Error::from(Diagnostic::new(
                format!("`{:.60}` is not marked: {cause}", student.key.escape_debug().to_string()),
                fix,
            ))
        };
        match self {
            Self::Same(solved) => Ok(Cow::Borrowed(solved)),
            Self::Seeded(master, seed) => {
                let variant = master.variant(student);
                let solved = master.solve(&variant)?;
                let handed = saved.map(|folder| Self::Saved(folder.to_owned()));
                if let Some(Ok(handed)) =
                    handed.as_ref().map(|handed| handed.of(student, sheet, None))
                    && !same_problems(&handed.sheet, &solved.sheet)
                {
                    let path = variant_path(saved.unwrap_or(Path::new("")), student, sheet);
                    let cause =
                        format!("the seed {seed} does not give the variant in {}", path.display());
                    return Err(refusal(cause, "use the seed that made it, or `--variants DIR`"));
                }
                Ok(Cow::Owned(solved))
            }
            Self::Saved(folder) => {
                let path = variant_path(folder, student, sheet);
                if !path.is_file() {
                    let cause = format!("there is no variant {}", path.display());
                    return Err(refusal(cause, "check the student's id against the roster"));
                }
                // It is read as if it stood where the sheet does, so that its images are found.
                let text = files::read_text(&path)?;
                let variant = Sheet::from_source(Source::new(&sheet.0.source.path, text.clone()))
                    .or_else(|_| Sheet::from_source(Source::new(&path, text)))?;
                if !variant.tasks().map(outline).eq(sheet.tasks().map(outline)) {
                    let cause = format!("{} has other exercises than the sheet", path.display());
                    return Err(refusal(
                        cause,
                        "mark against the sheet that the variants were made from",
                    ));
                }
                variant.solve().map(Cow::Owned)
            }
        }
    }
}

fn same_problems(a: &Sheet, b: &Sheet) -> bool {
    let givens = |task: &Task| match &task.body {
        Body::Computed(problem) => Some(crate::notation::canonically(&problem.ring(), || {
            crate::verify::saved::to_value(problem)
        })),
        Body::Written(_) => None,
    };
    a.tasks().map(givens).eq(b.tasks().map(givens))
}
