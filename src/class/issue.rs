//! The variants of a sheet that were handed out: a folder for each student, and a record of the class.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::identity::Identity;
use super::roster::{Match, Member, Roster};
use super::scripts::Script;
use super::{Spreadsheet, named};
use crate::files;
use crate::report::{Diagnostic, Error, Source};
use crate::sheet::{Body, Sheet, Task};
use crate::variants::Student;

const VERSION: u64 = 1;

/// `<stem>-class.json`.
#[derive(Serialize, Deserialize)]
pub(crate) struct Record {
    version: u64,
    pub(crate) seed: u64,
    /// Whether the class is dealt from one deck, in which each member has a place.
    pub(crate) distinct: bool,
    /// The SHA-256 of the sheet that was varied.
    sheet: String,
    students: Vec<Member>,
}

fn fingerprint(sheet: &Sheet) -> String {
    Sha256::digest(&sheet.0.source.text).iter().map(|byte| format!("{byte:02x}")).collect()
}

impl Record {
    pub(crate) fn new(sheet: &Sheet, seed: u64, distinct: bool, roster: &Roster) -> Self {
        Self {
            version: VERSION,
            seed,
            distinct,
            sheet: fingerprint(sheet),
            students: roster.members().to_vec(),
        }
    }

    pub(crate) fn is_of(&self, sheet: &Sheet) -> bool {
        self.sheet == fingerprint(sheet)
    }

    pub(crate) fn file(&self, folder: &Path, sheet: &Sheet) -> (PathBuf, Vec<u8>) {
        let text = serde_json::to_string_pretty(self).expect("it is made of strings and numbers");
        (folder.join(named(sheet, "-class.json")), (text + "\n").into_bytes())
    }

    fn load(path: &Path) -> Result<Self, Diagnostic> {
        let refusal =
            |cause: String, fix| Diagnostic::new(format!("{} {cause}", path.display()), fix);
        let record: Self = serde_json::from_str(&files::read_text(path)?).map_err(|error| {
            refusal(format!("is not a record of a class: {error}"), "restore it, or delete it")
        })?;
        (record.version <= VERSION)
            .then_some(record)
            .ok_or_else(|| refusal("is from a later release".into(), "upgrade workings"))
    }
}

pub(crate) struct Issue {
    pub(crate) folder: PathBuf,
    /// Absent from a folder that version 0.1 wrote.
    pub(crate) record: Option<Record>,
    pub(crate) roster: Roster,
    /// Whether `variants` is known to have written the folder.
    is_certain: bool,
}

impl Issue {
    /// Without a record, the students are those of the table of answers and of the folders.
    pub(crate) fn load(folder: &Path, sheet: &Sheet) -> Result<Self, Error> {
        let [record, answers] = ["-class.json", "-answers.csv"]
            .map(|suffix| Some(folder.join(named(sheet, suffix))).filter(|path| path.is_file()));
        let record = record.as_deref().map(Record::load).transpose()?;
        let listed = answers
            .as_deref()
            .and_then(|path| Roster::read(&Spreadsheet::load(path, None).ok()?).ok());
        let mut roster: Roster = match &record {
            Some(record) => record.students.iter().cloned().collect(),
            None => listed.into_iter().flat_map(|roster| roster.members().to_vec()).collect(),
        };
        let (known, own): (HashSet<_>, _) = (
            roster.members().iter().map(|member| member.student().folder()).collect(),
            files::resolved(&sheet.0.source.path),
        );
        for student in files::list(folder).unwrap_or_default() {
            let (name, variant) = (
                student.file_name().unwrap_or_default().to_string_lossy(),
                student.join(named(sheet, ".toml")),
            );
            if !known.contains(&*name) && variant.is_file() && files::resolved(&variant) != own {
                roster.add(Member::new(Identity::of(&name, "")));
            }
        }
        // A tutor's own table may have that name too, but it has no variants beside it.
        let is_certain = record.is_some()
            || answers.is_some()
                && roster
                    .members()
                    .iter()
                    .any(|member| variant_path(folder, &member.student(), sheet).is_file());
        Ok(Self { folder: folder.to_owned(), record, roster, is_certain })
    }

    pub(crate) fn path(&self, student: &Student, sheet: &Sheet) -> PathBuf {
        variant_path(&self.folder, student, sheet)
    }

    fn text(&self, identity: &Identity, sheet: &Sheet) -> Option<Vec<u8>> {
        let Match::Member(at) = self.roster.find(identity) else { return None };
        std::fs::read(self.path(&self.roster.members()[at].student(), sheet)).ok()
    }

    /// The variants near the output, the answers or the sheet. It is an error if two sets disagree.
    pub(crate) fn find(
        out: &Path,
        answers: &[PathBuf],
        scripts: &[Script],
        sheet: &Sheet,
    ) -> Result<Option<Self>, Error> {
        let near = Error::gather(
            likely_folders(out, answers, sheet).iter().map(|folder| Self::load(folder, sheet)),
        )?;
        let texts = |issue: &Self| {
            scripts.iter().map(|script| issue.text(&script.identity, sheet)).collect::<Vec<_>>()
        };
        let (mut fitting, others): (Vec<_>, Vec<_>) =
            near.into_iter().partition(|issue| texts(issue).iter().any(Option::is_some));
        if fitting.is_empty() {
            return Ok(others.into_iter().find(|issue| issue.is_certain));
        }
        let first = fitting.remove(0);
        match fitting.iter().find(|other| texts(other) != texts(&first)) {
            None => Ok(Some(first)),
            Some(other) => {
                let cause = format!(
                    "{} and {} hold different variants of this sheet",
                    first.folder.display(),
                    other.folder.display()
                );
                Err(Diagnostic::new(
                    cause,
                    "name the ones that were handed out with `--variants DIR`",
                )
                .into())
            }
        }
    }

    /// A student's sheet, or why it cannot stand for `sheet`.
    pub(crate) fn variant(&self, student: &Student, sheet: &Sheet) -> Result<Sheet, Error> {
        let path = self.path(student, sheet);
        // It is read as if it stood where the sheet does, so that its images are found.
        let text = files::read_text(&path)?;
        let variant = Sheet::from_source(Source::new(&sheet.0.source.path, text.clone()))
            .or_else(|_| Sheet::from_source(Source::new(&path, text)))?;
        if !variant.tasks().map(outline).eq(sheet.tasks().map(outline)) {
            let cause = format!("{} has other exercises than the sheet", path.display());
            return Err(
                Diagnostic::new(cause, "use the sheet that the variants were made from").into()
            );
        }
        Ok(variant)
    }
}

fn variant_path(folder: &Path, student: &Student, sheet: &Sheet) -> PathBuf {
    folder.join(student.folder()).join(named(sheet, ".toml"))
}

/// Who a file that names no student is from: the owner of the variant beside it, or else its stem.
pub(super) fn owner(answers: &Path, sheet: &Sheet) -> String {
    let resolved = files::resolved(answers);
    let is_own = |folder: &&Path| {
        folder.join(named(sheet, ".toml")).is_file()
            && folder
                .parent()
                .is_some_and(|class| class.join(named(sheet, "-answers.csv")).is_file())
    };
    let name = resolved.parent().filter(is_own).and_then(Path::file_name).or(answers.file_stem());
    name.unwrap_or_default().to_string_lossy().into_owned()
}

/// The folders where variants are likely to be, each once.
fn likely_folders(out: &Path, answers: &[PathBuf], sheet: &Sheet) -> Vec<PathBuf> {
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

fn outline(task: &Task) -> (&str, Option<&'static str>) {
    (
        &task.id,
        if let Body::Computed(problem) = &task.body { Some(problem.kind().name) } else { None },
    )
}

/// For each task, whether two sheets ask the same.
pub(crate) fn same_problems<'a>(a: &'a Sheet, b: &'a Sheet) -> impl Iterator<Item = bool> + 'a {
    let givens = |task: &Task| match &task.body {
        Body::Computed(problem) => Some(crate::notation::canonically(&problem.ring(), || {
            crate::verify::saved::to_value(problem)
        })),
        Body::Written(_) => None,
    };
    a.tasks().zip(b.tasks()).map(move |(a, b)| givens(a) == givens(b))
}
