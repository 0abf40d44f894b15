//! `workings mark`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;
use rayon::prelude::*;

use super::build::counted;
use super::options::{Rendering, Tables};
use super::output::{Destination, File, Plan, spare};
use super::{progress, terminal};
use crate::algebra::limits;
use crate::class::{
    self, Collected, Decisions, Gradebook, Issue, Marking, Reading, Sheets, named, tables,
};
use crate::mark::Marked;
use crate::render::Format;
use crate::report::{Diagnostic, Error};
use crate::sheet::{Sheet, SolvedSheet};

#[derive(Args)]
pub(super) struct Mark {
    /// The sheet that was set, or that the variants were made from
    sheet: PathBuf,
    /// A table of a class's answers (.csv, .xlsx or .ods), or a file for each student (.toml)
    #[arg(required = true)]
    answers: Vec<PathBuf>,
    /// Make each student's variant again from this seed, unless the variants are found
    #[arg(long, value_name = "N", group = "sheets")]
    seed: Option<u64>,
    /// Read each student's variant from this folder, which `variants` wrote
    #[arg(long, value_name = "DIR", group = "sheets")]
    variants: Option<PathBuf>,
    /// Mark everybody against the sheet itself, even if it has variants
    #[arg(long, group = "sheets")]
    no_variants: bool,
    /// The class, where `variants` has not recorded it or the answers use other ids
    #[arg(long, value_name = "TABLE")]
    roster: Option<PathBuf>,
    /// Say what a column holds: an exercise, `id`, `name` or `ignore`, as in `Response 3=2.a` or `#4=id`
    #[arg(long, value_name = "HEADING=USE", value_parser = heading_and_use)]
    column: Vec<(String, String)>,
    /// Mark each student's last submission, and not the first
    #[arg(long)]
    latest: bool,
    /// Give zeros even where so many answers are wrong that the matching is suspect
    #[arg(long)]
    confirm_matching: bool,
    /// Your own marks and comments [default: <stem>-decisions.csv in the output folder]
    #[arg(long, value_name = "CSV")]
    decisions: Option<PathBuf>,
    /// A gradebook's export, of which a copy is written with the totals in it
    #[arg(long, value_name = "TABLE")]
    gradebook: Option<PathBuf>,
    /// The gradebook's column, old or new [default: the one named after the sheet]
    #[arg(long, value_name = "HEADING", requires = "gradebook")]
    gradebook_column: Option<String>,
    #[command(flatten)]
    tables: Tables,
    /// The folder to write to, or `-` to print one student's feedback or a class's marks
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    #[command(flatten)]
    rendering: Rendering,
}

fn heading_and_use(typed: &str) -> Result<(String, String), &'static str> {
    let (heading, meaning) =
        typed.rsplit_once('=').ok_or("write the heading, `=`, and what the column holds")?;
    Ok((heading.trim().to_owned(), meaning.trim().to_owned()))
}

impl Mark {
    pub(super) fn run(self) -> Result<(), Error> {
        let (plan, out) = (self.rendering.plan(Format::Markdown)?, Destination::new(&self.out));
        out.admit(&plan, 1)?;
        let sheet = Sheet::load(&self.sheet)?;
        terminal::warn_about(&sheet);
        let collected = Collected::load(
            &self.answers,
            &sheet,
            &Reading { columns: &self.column, encoding: self.tables.encoding },
        )?;
        collected.mappings.iter().for_each(|mapping| terminal::tell(mapping));
        terminal::warn(&collected.warnings);
        let count = collected.scripts.len();
        if count.saturating_mul(sheet.tasks().count()) > limits::EXERCISES {
            let cause =
                format!("these answers are past the limit of {} in a run", limits::EXERCISES);
            return Err(Diagnostic::new(cause, "split the class").into());
        }
        let (sheets, roster) = (
            self.sheets(&sheet, &collected)?,
            self.roster.as_deref().map(|path| self.tables.roster(path)).transpose()?,
        );
        let mut marking = Marking {
            sheet: &sheet,
            sheets,
            roster,
            latest: self.latest,
            is_confirmed: self.confirm_matching,
            warnings: Vec::new(),
        };
        let tick = progress::bar(count);
        let (mut marks, roster) = marking.run(collected, &*tick)?;
        drop(tick);

        let decided = self
            .decisions
            .clone()
            .or(out.folder().map(|out| out.join(named(&sheet, "-decisions.csv"))));
        let mut open: Vec<_> = marks.iter_mut().map(|(marked, _)| marked).collect();
        let decisions = decided
            .as_deref()
            .filter(|path| path.exists())
            .map(|path| Decisions::apply(path, &sheet, &mut open));
        let decisions = decisions.transpose()?.unwrap_or_default();
        let marks: Vec<_> =
            marks.into_iter().map(|(marked, own)| (Arc::new(marked), own)).collect();
        let class: Vec<&Marked> = marks.iter().map(|(marked, _)| &**marked).collect();
        let gradebook = self.gradebook(&sheet, &roster, &class)?;
        let warnings = marking
            .warnings
            .iter()
            .chain(&decisions.warnings)
            .chain(gradebook.iter().flat_map(|book| &book.warnings));
        terminal::warn(&warnings.cloned().map(Diagnostic::into_warning).collect::<Vec<_>>());

        let mut files = match (out.folder(), &gradebook) {
            (None, Some(gradebook)) => vec![(PathBuf::new(), gradebook.file.clone())],
            (None, None) if class.iter().filter(|marked| !marked.is_absent()).count() > 1 => {
                vec![(PathBuf::new(), tables::marks(&sheet, &class))]
            }
            (folder, _) => feedback(&plan, &sheet, &marks, folder)?,
        };
        if let Some(folder) = out.folder() {
            let book = gradebook.as_ref().map(|book| ("-gradebook.csv", book.file.clone()));
            let own = [
                ("-marks.csv", tables::marks(&sheet, &class)),
                ("-details.csv", tables::details(&class)),
            ];
            files.extend(
                own.into_iter()
                    .chain(book)
                    .map(|(suffix, table)| (folder.join(named(&sheet, suffix)), table)),
            );
            files.extend(
                decided
                    .filter(|path| path.extension().is_none_or(|it| it == "csv"))
                    .map(|path| (path, decisions.table(&class))),
            );
            let variants = class.iter().filter_map(|marked| match &marking.sheets {
                Sheets::Issued(issue) => Some(issue.path(&marked.student, &sheet)),
                Sheets::Same | Sheets::Seeded(_) => None,
            });
            let inputs = self
                .answers
                .iter()
                .chain([&self.sheet])
                .chain(&self.roster)
                .chain(&self.gradebook)
                .cloned();
            spare(&variants.chain(inputs).collect::<Vec<_>>(), &files)?;
        }
        out.deliver(&files)?;
        gradebook.iter().for_each(|book| terminal::tell(&book.summary));
        let students = counted(marks.iter().filter(|(_, own)| own.is_some()).count(), "student");
        terminal::tell(&format!("marked {students}: {}", tables::tally(&class)));
        Ok(())
    }

    /// A class that has variants is never marked against the sheet itself, unless that is asked for.
    fn sheets(&self, sheet: &Sheet, collected: &Collected) -> Result<Sheets, Error> {
        let issue = match &self.variants {
            Some(folder) => crate::files::list(folder).map(|_| Issue::load(folder, sheet))??,
            None if self.no_variants => return Ok(Sheets::Same),
            None => match Issue::find(&self.out, &self.answers, &collected.scripts, sheet)? {
                Some(issue) => issue,
                None => return Ok(self.seed.map_or(Sheets::Same, Sheets::Seeded)),
            },
        };
        let folder = issue.folder.display();
        if let (Some(seed), Some(record)) = (self.seed, &issue.record)
            && seed != record.seed
        {
            let cause = format!(
                "the seed {seed} does not give the variants in {folder}, which are from the seed {}",
                record.seed
            );
            return Err(
                Diagnostic::new(cause, "use the seed that made them, or `--variants DIR`").into()
            );
        }
        terminal::tell(&format!("marking each student against their variant in {folder}"));
        Ok(Sheets::Issued(Box::new(issue)))
    }

    fn gradebook(
        &self,
        sheet: &Sheet,
        roster: &class::Roster,
        class: &[&Marked],
    ) -> Result<Option<Gradebook>, Diagnostic> {
        let fill = |path| {
            Gradebook::fill(
                &self.tables.load(path)?,
                self.gradebook_column.as_deref(),
                sheet,
                roster,
                class,
            )
        };
        self.gradebook.as_deref().map(fill).transpose()
    }
}

/// The documents of each student who was marked. What fails for some is a warning, and what fails
/// for all is wrong with the run.
fn feedback(
    plan: &Plan,
    sheet: &Sheet,
    marks: &[(Arc<Marked>, Option<SolvedSheet>)],
    out: Option<&Path>,
) -> Result<Vec<File>, Error> {
    let documents = |(marked, own): &(Arc<Marked>, Option<SolvedSheet>)| {
        let (own, folder) = (own.as_ref()?, out.map(|out| out.join(marked.student.folder())));
        let own_plan =
            Plan { renderer: plan.renderer.clone().with_feedback(marked.clone()), ..plan.clone() };
        // One that is there already belongs to the student's variant.
        let companion = plan.companion(folder.as_deref()).filter(|(path, _)| !path.exists());
        Some(
            own_plan
                .files(own, &named(sheet, "-feedback"), folder.as_deref())
                .map(|files| files.into_iter().chain(companion).collect()),
        )
    };
    let feedback: Vec<Result<Vec<File>, Error>> = marks.par_iter().filter_map(documents).collect();
    plan.tell_warnings();
    if feedback.iter().all(Result::is_err) {
        return Error::gather(feedback).map(|files| files.concat());
    }
    let failures = feedback.iter().filter_map(|files| files.as_ref().err());
    terminal::warn(
        &failures
            .flat_map(|error| error.diagnostics.iter().cloned().map(Diagnostic::into_warning))
            .collect::<Vec<_>>(),
    );
    Ok(feedback.into_iter().flatten().flatten().collect())
}
