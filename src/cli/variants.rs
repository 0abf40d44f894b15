//! `workings variants`.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use rayon::prelude::*;
use serde_json::Value;

use super::options::Rendering;
use super::output::{Destination, File, Plan, spare};
use super::{progress, terminal};
use crate::algebra::limits;
use crate::render::Format;
use crate::report::{Diagnostic, Error};
use crate::sheet::{Sheet, SolvedSheet};
use crate::variants::roster::{self, Student};
use crate::variants::spreadsheet::{self, Spreadsheet};
use crate::variants::{Master, Variant};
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
    /// Make a sheet for each student in this table
    #[arg(long, value_name = "CSV", group = "students")]
    roster: Option<PathBuf>,
    /// The folder to write to, with a folder in it for each student
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    #[command(flatten)]
    rendering: Rendering,
}

/// A student's variant, with their row of answers and their files.
type Made = (Variant, (Vec<String>, Vec<File>));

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
        let students = self.students(sheet.tasks().count())?;
        let master = Master::new(&sheet.solve()?, self.seed, students.iter())?;
        terminal::warn(&master.warnings);
        let progress = progress::bar(students.len());
        let made = students
            .par_iter()
            .map(|student| self.make(&master, &plan, student))
            .inspect(|_| progress());
        let made: Vec<_> = made.collect();
        drop(progress);
        plan.tell_warnings();
        let (variants, (answers, files)): (Vec<_>, (Vec<_>, Vec<_>)) =
            made.into_iter().collect::<Result<_, _>>()?;
        terminal::warn(&master.shortages(&variants));
        let heading = ["student", "name"]
            .into_iter()
            .chain(sheet.tasks().map(|task| task.id.as_str()))
            .map(str::to_owned)
            .collect();
        let table = (
            self.out.join(self.named("-answers.csv")),
            spreadsheet::write([heading].into_iter().chain(answers)),
        );
        let files: Vec<File> = files.into_iter().flatten().chain([table]).collect();
        spare(self.roster.iter().chain([&self.sheet]), &files)?;
        Destination::Folder(&self.out).deliver(&files)
    }

    fn students(&self, exercises: usize) -> Result<Vec<Student>, Error> {
        let listed = self
            .roster
            .as_deref()
            .map(|path| roster::read(&Spreadsheet::load(path)?))
            .transpose()?;
        let count = listed.as_ref().map_or(self.count.unwrap_or_default() as usize, Vec::len);
        if count.saturating_mul(exercises) > limits::EXERCISES {
            let cause = format!(
                "{count} sheets are past the limit of {} exercises in a run",
                limits::EXERCISES
            );
            return Err(
                Diagnostic::new(cause, "split the class, which changes nobody's variant").into()
            );
        }
        Ok(listed.unwrap_or_else(|| (1..=count).map(Student::numbered).collect()))
    }

    fn named(&self, suffix: &str) -> std::ffi::OsString {
        let mut name = self.sheet.file_stem().unwrap_or_default().to_owned();
        name.push(suffix);
        name
    }

    fn make(&self, master: &Master, plan: &Plan, student: &Student) -> Result<Made, Error> {
        let (variant, folder) = (master.variant(student), self.out.join(student.folder()));
        let solved = master.solve(&variant)?;
        let mut files = plan.files(&solved, &self.named(""), Some(&folder))?;
        files.extend(plan.companion(Some(&folder)));
        files.push((folder.join(self.named(".toml")), variant.text.clone().into_bytes()));
        let row = [student.key.clone(), student.name.clone()]
            .into_iter()
            .chain(answers(&solved))
            .collect();
        Ok((variant, (row, files)))
    }
}

fn answers(solved: &SolvedSheet) -> impl Iterator<Item = String> {
    solved.tasks().map(|(_, verified)| {
        verified.map_or(String::new(), |verified| plain(&saved::answer(verified)))
    })
}

/// An answer as `gcd = 6; p = 2; q = -3`.
fn plain(value: &Value) -> String {
    match value {
        Value::Null => "none".into(),
        Value::String(text) => text.clone(),
        Value::Array(items) => {
            format!("[{}]", items.iter().map(plain).collect::<Vec<_>>().join(", "))
        }
        // A factor reads best as it stands in a product.
        Value::Object(fields) if fields.contains_key("factor") => match &fields["power"] {
            power if power == 1 => plain(&fields["factor"]),
            power => format!("({})^{power}", plain(&fields["factor"])),
        },
        Value::Object(fields) => fields
            .iter()
            .map(|(key, field)| format!("{key} = {}", plain(field)))
            .collect::<Vec<_>>()
            .join("; "),
        Value::Bool(_) | Value::Number(_) => value.to_string(),
    }
}
