//! `workings variants`.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use rayon::prelude::*;

use super::build::counted;
use super::options::{Rendering, Tables};
use super::output::{Destination, File, Plan, spare};
use super::{progress, terminal};
use crate::algebra::limits;
use crate::class::{Issue, Member, Record, Roster, csv, named, same_problems};
use crate::mark::as_typed;
use crate::render::Format;
use crate::report::{Diagnostic, Error};
use crate::sheet::{Sheet, SolvedSheet};
use crate::variants::{Master, Student};
use crate::verify::saved;

#[derive(Args)]
#[command(group(ArgGroup::new("students").required(true)))]
pub(super) struct Variants {
    /// The sheet to vary
    sheet: PathBuf,
    /// Decides the variants, together with each student and each exercise's id
    #[arg(long, value_name = "N")]
    seed: u64,
    /// Make this many sheets, for students numbered from 1
    #[arg(long, value_name = "N", group = "students", value_parser = clap::value_parser!(u32).range(1..))]
    count: Option<u32>,
    /// Make a sheet for each student in this table (.csv, .xlsx or .ods)
    #[arg(long, value_name = "TABLE", group = "students")]
    roster: Option<PathBuf>,
    /// Deal the class from one deck, so that no two share a question while there are others left
    #[arg(long)]
    distinct: bool,
    /// Write one document for the class, in place of one for each student
    #[arg(long)]
    combined: bool,
    /// Replace the sheets that were issued to this folder, and forget who had them
    #[arg(long)]
    replace: bool,
    #[command(flatten)]
    tables: Tables,
    /// The folder to write to, with a folder in it for each student
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    #[command(flatten)]
    rendering: Rendering,
}

/// One student's sheet.
struct Dealt {
    student: Student,
    solved: SolvedSheet,
    /// Whether this run would have given other numbers than the sheet in the folder has.
    differs: bool,
}

impl Variants {
    pub(super) fn run(self) -> Result<(), Error> {
        if self.out == Path::new("-") {
            return Err(Diagnostic::new(
                "variants are many files, so they cannot be printed",
                "name a folder for `--out`",
            )
            .into());
        }
        let (plan, sheet) = (self.rendering.plan(Format::Markdown)?, Sheet::load(&self.sheet)?);
        terminal::warn_about(&sheet);
        let issue = (!self.replace).then(|| self.earlier(&sheet)).transpose()?;
        let record = issue.as_ref().and_then(|issue| issue.record.as_ref());
        let distinct = self.distinct || record.is_some_and(|record| record.distinct);
        let mut class = issue.as_ref().map(|issue| issue.roster.clone()).unwrap_or_default();
        let students = class.enrol(&self.students(sheet.tasks().count())?, distinct)?;
        let master = Master::new(&sheet.solve()?, self.seed, students.iter())?;
        terminal::warn(&master.warnings);

        // The sheets that were issued stay, unless the sheet that they vary has been edited since.
        let keeps = record.is_none_or(|record| record.is_of(&sheet));
        let tick = progress::bar(2 * students.len());
        let deal = |student: Student| {
            let new = master.solve(&master.variant(&student))?;
            let issue = issue.as_ref().filter(|issue| issue.path(&student, &sheet).is_file());
            let old = issue.map(|issue| issue.variant(&student, &sheet));
            let differs = old.as_ref().is_some_and(|old| {
                !old.as_ref().is_ok_and(|old| same_problems(old, &new.sheet).all(|same| same))
            });
            let solved = match old {
                Some(old) if keeps && differs => {
                    old.map_err(|error| self.with_way_out(error))?.solve()?
                }
                _ => new,
            };
            tick();
            Ok(Dealt { student, solved, differs })
        };
        let dealt = Error::gather(students.into_par_iter().map(deal).collect::<Vec<_>>())?;
        let mut files = self.documents(&plan, &sheet, &dealt, &*tick)?;
        drop(tick);
        plan.tell_warnings();
        terminal::warn(
            &master.sharing(&dealt.iter().map(|one| &one.solved).collect::<Vec<_>>(), distinct),
        );
        terminal::warn(self.changes(&dealt, keeps).as_slice());

        let heading = ["student", "name"]
            .into_iter()
            .chain(sheet.tasks().map(|task| task.id.as_str()))
            .map(str::to_owned)
            .collect();
        files.push((
            self.out.join(named(&sheet, "-answers.csv")),
            csv([heading].into_iter().chain(dealt.iter().map(answers))),
        ));
        files.push(Record::new(&sheet, self.seed, distinct, &class).file(&self.out, &sheet));
        spare(self.roster.iter().chain([&self.sheet]), &files)?;
        Destination::Folder(&self.out).deliver(&files)
    }

    /// What is in the folder already, which must have been dealt in the same way.
    fn earlier(&self, sheet: &Sheet) -> Result<Issue, Error> {
        let issue = Issue::load(&self.out, sheet)?;
        let how = match &issue.record {
            Some(record) if record.seed != self.seed => format!("with the seed {}", record.seed),
            Some(record) if self.distinct && !record.distinct => "without `--distinct`".to_owned(),
            _ => return Ok(issue),
        };
        let cause = format!(
            "{} holds sheets that were issued {how}, and this would replace them",
            self.out.display()
        );
        Err(Diagnostic::new(
            cause,
            "write to another folder, or give `--replace` if nobody has had them",
        )
        .into())
    }

    fn with_way_out(&self, mut error: Error) -> Error {
        let cause = format!(
            "{} holds sheets that were issued, and this would replace them",
            self.out.display()
        );
        error.diagnostics.push(Diagnostic::new(
            cause,
            "write to another folder, or give `--replace` if nobody has had them",
        ));
        error
    }

    fn changes(&self, dealt: &[Dealt], are_kept: bool) -> Option<Diagnostic> {
        let count =
            Some(dealt.iter().filter(|one| one.differs).count()).filter(|count| *count > 0)?;
        let (sheets, folder) = (counted(count, "sheet"), self.out.display());
        Some(match are_kept {
            true => Diagnostic::new(format!("kept {sheets} in {folder} as issued, though this run gives other numbers"), "give `--replace` if nobody has had them"),
            false => Diagnostic::new(format!("the sheet has been edited, which changes the numbers of {sheets} in {folder}"), "hand them out again"),
        }.into_warning())
    }

    fn students(&self, exercises: usize) -> Result<Roster, Error> {
        let listed = self.roster.as_deref().map(|path| self.tables.roster(path)).transpose()?;
        let count = listed
            .as_ref()
            .map_or(self.count.unwrap_or_default() as usize, |roster| roster.members().len());
        if count.saturating_mul(exercises) > limits::EXERCISES {
            let cause = format!(
                "{count} sheets are past the limit of {} exercises in a run",
                limits::EXERCISES
            );
            return Err(
                Diagnostic::new(cause, "split the class, which changes nobody's variant").into()
            );
        }
        Ok(listed.unwrap_or_else(|| (1..=count).map(Member::numbered).collect()))
    }

    fn documents(
        &self,
        plan: &Plan,
        sheet: &Sheet,
        dealt: &[Dealt],
        tick: impl Fn() + Sync,
    ) -> Result<Vec<File>, Error> {
        // A trace is not for printing, so each student has one even then.
        let (together, each) =
            plan.formats.iter().partition(|format| self.combined && **format != Format::Json);
        let [together, each] = [together, each].map(|formats| Plan { formats, ..plan.clone() });
        let own = |Dealt { student, solved, .. }: &Dealt| {
            let folder = self.out.join(student.folder());
            let mut files = each.files(solved, &named(sheet, ""), Some(&folder))?;
            files.extend(each.companion(Some(&folder)));
            files.push((
                folder.join(named(sheet, ".toml")),
                solved.sheet.0.source.text.clone().into_bytes(),
            ));
            tick();
            Ok(files)
        };
        let class: Vec<_> = dealt.iter().map(|one| (&one.solved, one.student.id())).collect();
        let files: Result<Vec<_>, Error> = dealt.par_iter().map(own).collect();
        Ok([files?.concat(), together.combined(&class, &named(sheet, "-all"), &self.out)?].concat())
    }
}

fn answers(Dealt { student, solved, .. }: &Dealt) -> Vec<String> {
    let answers = solved.tasks().map(|(_, verified)| {
        verified.map_or(String::new(), |verified| as_typed(&saved::answer(verified)))
    });
    [student.key.clone(), student.name.clone()].into_iter().chain(answers).collect()
}
