//! From solved sheets to files: which documents there are, their names, and where they go.

use std::collections::{HashMap, HashSet};
use std::ffi::OsStr;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::build::counted;
use super::{progress, terminal};
use crate::algebra::limits;
use crate::files;
use crate::render::{Edition, Format, Renderer};
use crate::report::{Diagnostic, Error};
use crate::sheet::{Sheet, SolvedSheet, is_handout};

/// The file that a document must `\input` before any fragment.
const PREAMBLE: &str = "workings-preamble.tex";

/// A path, and what is to be written there.
pub(super) type File = (PathBuf, Vec<u8>);

/// The documents to make of each sheet. Making them writes nothing, and a `folder` of `None` means
/// that they will be printed.
#[derive(Clone)]
pub(super) struct Plan {
    pub(super) renderer: Renderer,
    pub(super) formats: Vec<Format>,
    pub(super) editions: Vec<Edition>,
}

impl Plan {
    /// Reads, solves and renders sheets and handouts.
    pub(super) fn build(
        &self,
        inputs: &[PathBuf],
        folder: Option<&Path>,
    ) -> Result<Vec<File>, Error> {
        if let Some(folder) = folder {
            self.refuse_clashes(inputs, folder)?;
        }
        let loaded: Vec<_> = inputs.par_iter().map(Sheet::load).collect();
        loaded.iter().flatten().for_each(terminal::warn_about);
        let tasks: usize = loaded.iter().flatten().map(|sheet| sheet.tasks().count()).sum();
        if tasks > limits::EXERCISES {
            let cause =
                format!("{tasks} exercises are past the limit of {} in a run", limits::EXERCISES);
            return Err(Diagnostic::new(cause, "build them in several runs").into());
        }
        let tick = progress::bar(tasks * (1 + self.editions.len()));
        let plan = Self { renderer: self.renderer.clone().with_tick(tick.clone()), ..self.clone() };
        let documents = |(sheet, path): (Result<Sheet, Error>, &PathBuf)| {
            plan.files(&sheet?.solve_with(&*tick)?, stem(path), folder)
        };
        let built: Vec<_> = loaded.into_par_iter().zip(inputs).map(documents).collect();
        drop((plan, tick));
        self.tell_warnings();
        Ok(Error::gather(built)?.into_iter().flatten().chain(self.companion(folder)).collect())
    }

    /// Every document of one solved sheet.
    pub(super) fn files(
        &self,
        solved: &SolvedSheet,
        stem: &OsStr,
        folder: Option<&Path>,
    ) -> Result<Vec<File>, Error> {
        if self.formats.is_empty() {
            return Ok(Vec::new());
        }
        let renderer = self.renderer.clone();
        let renderer = match folder {
            Some(folder) => renderer.with_output_folder(folder),
            None => terminal::columns().into_iter().fold(renderer, Renderer::with_columns),
        };
        let render = |&edition: &Edition| renderer.render_each(solved, &self.formats, edition);
        let documents = Error::gather(self.editions.par_iter().map(render).collect::<Vec<_>>())?;
        let paths: Vec<_> = self.paths(stem, folder.unwrap_or(Path::new(""))).collect();
        // A handout is somebody's work even when this run does not read it.
        if let Some(path) = folder.and_then(|_| paths.iter().find(|path| is_handout(path))) {
            return Err(overwrites(path).into());
        }
        Ok(paths.into_iter().zip(documents.into_iter().flatten()).collect())
    }

    /// One document of each edition and format, for a whole class.
    pub(super) fn combined(
        &self,
        class: &[(&SolvedSheet, Option<&str>)],
        stem: &OsStr,
        folder: &Path,
    ) -> Result<Vec<File>, Error> {
        let renderer = self.renderer.clone().with_output_folder(folder);
        let wanted: Vec<_> = self
            .editions
            .iter()
            .flat_map(|edition| self.formats.iter().map(move |format| (*format, *edition)))
            .collect();
        let documents = wanted
            .into_par_iter()
            .map(|(format, edition)| renderer.render_combined(class, format, edition));
        let documents = Error::gather(documents.collect::<Vec<_>>())?;
        Ok(self.paths(stem, folder).zip(documents).chain(self.companion(Some(folder))).collect())
    }

    /// Prints what rendering has warned of so far, each warning once.
    pub(super) fn tell_warnings(&self) {
        terminal::warn(&self.renderer.warnings.take());
    }

    /// The file that LaTeX fragments need beside them.
    pub(super) fn companion(&self, folder: Option<&Path>) -> Option<File> {
        let folder = folder.filter(|_| self.formats.contains(&Format::Latex))?;
        Some((folder.join(PREAMBLE), self.renderer.fragment_preamble()?.into_bytes()))
    }

    /// Each edition's path in each format.
    fn paths(&self, stem: &OsStr, folder: &Path) -> impl Iterator<Item = PathBuf> {
        self.editions.iter().flat_map(move |&edition| {
            self.formats.iter().map(move |format| {
                let mut name = stem.to_owned();
                if edition != Edition::Solutions {
                    name.push(format!("-{}", edition.name()));
                }
                name.push(format!(".{}", format.extension()));
                folder.join(name)
            })
        })
    }

    /// No two documents may share a path, and none may land on an input, by whatever way.
    fn refuse_clashes(&self, inputs: &[PathBuf], folder: &Path) -> Result<(), Diagnostic> {
        let real: HashSet<_> = inputs.iter().map(|input| files::resolved(input)).collect();
        let mut sources = HashMap::new();
        for input in inputs {
            for path in self.paths(stem(input), folder) {
                if real.contains(&files::resolved(&path)) {
                    return Err(overwrites(&path));
                }
                if let Some(other) = sources.insert(files::folded(&path), input) {
                    let [other, input, path] = [other, input, &path].map(|path| path.display());
                    let cause =
                        format!("{other} and {input} would be written to the same file, {path}");
                    return Err(Diagnostic::new(
                        cause,
                        "rename one, or build them to different folders; names must differ by \
                         more than case, which macOS and Windows ignore",
                    ));
                }
            }
        }
        Ok(())
    }
}

/// Refuses files that would land on an input, by whatever way.
pub(super) fn spare<'a>(
    inputs: impl IntoIterator<Item = &'a PathBuf>,
    outputs: &[File],
) -> Result<(), Diagnostic> {
    let real: HashSet<_> = inputs.into_iter().map(|input| files::resolved(input)).collect();
    let clash =
        outputs.iter().find(|(path, _)| path.exists() && real.contains(&files::resolved(path)));
    clash.map_or(Ok(()), |(path, _)| Err(overwrites(path)))
}

fn stem(path: &Path) -> &OsStr {
    path.file_stem().unwrap_or_default()
}

fn overwrites(path: &Path) -> Diagnostic {
    let cause = format!("the output would overwrite {}, which is an input", path.display());
    Diagnostic::new(cause, "write to another folder")
}

/// What `--out` names.
pub(super) enum Destination<'a> {
    Printed,
    Folder(&'a Path),
}

impl<'a> Destination<'a> {
    pub(super) fn new(out: &'a Path) -> Self {
        if out == Path::new("-") { Self::Printed } else { Self::Folder(out) }
    }

    pub(super) fn folder(&self) -> Option<&'a Path> {
        match self {
            Self::Printed => None,
            Self::Folder(folder) => Some(folder),
        }
    }

    /// Refuses what cannot be printed, before any work is done.
    pub(super) fn admit(&self, plan: &Plan, sheets: usize) -> Result<(), Diagnostic> {
        let documents = sheets * plan.formats.len() * plan.editions.len();
        match self {
            Self::Printed if documents > 1 => Err(Diagnostic::new(
                format!("only one document can be printed, and this makes {documents}"),
                "name one sheet, one format and one edition, or a folder for `--out`",
            )),
            Self::Printed if plan.formats == [Format::Pdf] && std::io::stdout().is_terminal() => {
                Err(Diagnostic::new("a terminal cannot show a PDF", "name a folder for `--out`"))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn deliver(&self, files: &[File]) -> Result<(), Error> {
        let Self::Folder(folder) = self else {
            return files.iter().try_for_each(|(_, document)| terminal::print(document));
        };
        files::write_all(files)?;
        terminal::tell(&format!("wrote {} to {}", counted(files.len(), "file"), folder.display()));
        Ok(())
    }
}
