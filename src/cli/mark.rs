//! `workings mark`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;
use rayon::prelude::*;

use super::build::counted;
use super::options::Rendering;
use super::output::{Destination, File, Plan, spare};
use super::{progress, terminal};
use crate::algebra::limits;
use crate::mark::mark;
use crate::mark::scripts::{Class, Script};
use crate::mark::sheets::{self, Sheets};
use crate::mark::tables::{self, Outcome};
use crate::render::Format;
use crate::report::{Diagnostic, Error};
use crate::sheet::Sheet;
use crate::variants::Master;

#[derive(Args)]
pub(super) struct Mark {
    /// The sheet that was set, or that the variants were made from
    sheet: PathBuf,
    /// A table of a class's answers (.csv), or a file for each student (.toml)
    #[arg(required = true)]
    answers: Vec<PathBuf>,
    /// Make each student's variant again from this seed
    #[arg(long, value_name = "N", group = "sheets")]
    seed: Option<u64>,
    /// Read each student's variant from this folder, which `variants` wrote
    #[arg(long, value_name = "DIR", group = "sheets")]
    variants: Option<PathBuf>,
    /// Mark everybody against the sheet itself, even if it has variants
    #[arg(long, group = "sheets")]
    no_variants: bool,
    /// The folder to write to, or `-` to print one student's feedback or a class's marks
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    #[command(flatten)]
    rendering: Rendering,
}

/// What is the same for every student.
struct Run<'a> {
    sheet: &'a Sheet,
    sheets: Sheets,
    /// Where the variants that were handed out are.
    saved: Option<PathBuf>,
    /// `None` if no feedback is wanted.
    plan: Option<Plan>,
    out: Option<&'a Path>,
    stem: OsString,
}

impl Mark {
    pub(super) fn run(self) -> Result<(), Error> {
        let (plan, out) = (self.rendering.plan(Format::Markdown)?, Destination::new(&self.out));
        out.admit(&plan, 1)?;
        let sheet = Sheet::load(&self.sheet)?;
        terminal::warn_about(&sheet);
        let Class { scripts, warnings } = Class::load(&self.answers, &sheet)?;
        terminal::warn(&warnings);
        if scripts.len().saturating_mul(sheet.tasks().count()) > limits::EXERCISES {
            let cause =
                format!("these answers are past the limit of {} in a run", limits::EXERCISES);
            return Err(Diagnostic::new(cause, "split the class").into());
        }
        let (sheets, saved) = self.sheets(&sheet, &scripts)?;
        let variants = scripts.iter().filter_map(|script| {
            Some(sheets::variant_path(saved.as_ref()?, &script.student, &sheet))
        });
        let inputs: Vec<_> =
            variants.chain(self.answers.iter().chain([&self.sheet]).cloned()).collect();
        let plan = Some(plan).filter(|_| out.folder().is_some() || scripts.len() == 1);
        let run = Run {
            sheet: &sheet,
            sheets,
            saved,
            plan,
            out: out.folder(),
            stem: self.named("-feedback"),
        };

        let progress = progress::bar(scripts.len());
        let marked = scripts.into_par_iter().map(|script| run.mark(script)).inspect(|_| progress());
        let (class, feedback): (Vec<_>, Vec<_>) = marked.unzip();
        drop(progress);
        run.plan.iter().for_each(Plan::tell_warnings);
        let mut files = spared_failures(feedback)?;
        if out.folder().is_some() || run.plan.is_none() {
            files.push((self.out.join(self.named("-marks.csv")), tables::marks(&sheet, &class)));
        }
        files.extend(
            out.folder().map(|out| (out.join(self.named("-details.csv")), tables::details(&class))),
        );
        spare(&inputs, if out.folder().is_some() { &files } else { &[] })?;
        out.deliver(&files)?;
        let students = counted(class.iter().flatten().count(), "student");
        terminal::tell(&format!("marked {students}: {}", tables::tally(&class)));
        Ok(())
    }

    fn named(&self, suffix: &str) -> OsString {
        let mut name = self.sheet.file_stem().unwrap_or_default().to_owned();
        name.push(suffix);
        name
    }

    /// What to mark against, and the folder of the variants that were handed out.
    fn sheets(
        &self,
        sheet: &Sheet,
        scripts: &[Script],
    ) -> Result<(Sheets, Option<PathBuf>), Error> {
        if let Some(folder) = &self.variants {
            crate::files::list(folder)?;
            return Ok((Sheets::Saved(folder.clone()), Some(folder.clone())));
        }
        let folders = if self.no_variants {
            Vec::new()
        } else {
            sheets::likely_folders(&self.out, &self.answers, sheet)
        };
        let found = sheets::find(&folders, scripts, sheet).map(Option::<&PathBuf>::cloned);
        if let Some(seed) = self.seed {
            let master =
                Master::new(&sheet.solve()?, seed, scripts.iter().map(|script| &script.student))?;
            return Ok((Sheets::Seeded(Box::new(master), seed), found.unwrap_or_default()));
        }
        if let Some(folder) = found? {
            terminal::tell(&format!(
                "marking each student against their variant in {}",
                folder.display()
            ));
            return Ok((Sheets::Saved(folder.clone()), Some(folder)));
        }
        if let Some(folder) = folders.iter().find(|folder| sheets::has_variants(folder, sheet)) {
            let cause = format!(
                "marking against the sheet itself, since no variant in {} is for these students",
                folder.display()
            );
            let fix = "check their ids against the roster, or confirm this with `--no-variants`";
            terminal::warn(&[Diagnostic::new(cause, fix).into_warning()]);
        }
        Ok((Sheets::Same(sheet.solve()?), None))
    }
}

impl Run<'_> {
    fn mark(&self, script: Script) -> (Outcome, Result<Vec<File>, Error>) {
        let own = match self.sheets.of(&script.student, self.sheet, self.saved.as_deref()) {
            Ok(own) => own,
            Err(error) => return (Err(script.student), Err(error)),
        };
        let folder = self.out.map(|out| out.join(script.student.folder()));
        let marked = Arc::new(mark(self.sheet, &own, script));
        let feedback = self.plan.as_ref().map_or(Ok(Vec::new()), |plan| {
            let renderer = plan.renderer.clone().with_feedback(marked.clone());
            let mut files =
                Plan { renderer, ..plan.clone() }.files(&own, &self.stem, folder.as_deref())?;
            // One that is there already belongs to the student's variant.
            files.extend(plan.companion(folder.as_deref()).filter(|(path, _)| !path.exists()));
            Ok(files)
        });
        (Ok(marked), feedback)
    }
}

/// What fails for some students is a warning. What fails for all is wrong with the run.
fn spared_failures(feedback: Vec<Result<Vec<File>, Error>>) -> Result<Vec<File>, Error> {
    if feedback.iter().all(Result::is_err) {
        return Error::gather(feedback).map(|files| files.concat());
    }
    let failures = feedback.iter().filter_map(|files| files.as_ref().err());
    let warnings =
        failures.flat_map(|error| error.diagnostics.iter().cloned().map(Diagnostic::into_warning));
    terminal::warn(&warnings.collect::<Vec<_>>());
    Ok(feedback.into_iter().flatten().flatten().collect())
}
