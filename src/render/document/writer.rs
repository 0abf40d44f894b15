//! Converts the Markdown of one document, and says where a fault in it lies.

use rayon::prelude::*;

use crate::present::Section;
use crate::problem::Entry;
use crate::render::Edition;
use crate::render::convert::{
    self, Context, ConvertError, Folders, Index, Options, Reveals, Source, Target,
};
use crate::report::{Diagnostic, Error, Warnings};
use crate::sheet::markup::{Doubt, Markup};
use crate::sheet::{Contents, Form, Prose, Task};

#[derive(Clone, Copy)]
pub(super) struct Writer<'a> {
    pub(super) sheet: &'a Contents,
    pub(super) edition: Edition,
    pub(super) target: Target,
    pub(super) folders: Folders<'a>,
    pub(super) columns: usize,
    pub(super) line: f32,
    pub(super) index: &'a Index,
    pub(super) warnings: &'a Warnings,
}

/// The macros, labels and numbers of all that the author has written.
pub(super) fn index(sheet: &Contents, folders: Folders) -> Index {
    let mut prose: Vec<&Prose> = sheet.intro.iter().collect();
    for exercise in &sheet.exercises {
        prose.extend(exercise.statement.iter().chain(exercise.tasks.iter().flat_map(Task::prose)));
    }
    // Prose that is inherited stands in the file once.
    prose.sort_by_key(|prose| prose.entry.span.start);
    prose.dedup_by_key(|prose| prose.entry.span.start);
    let read = |prose: &&Prose| (prose.entry.span.start, Markup::read(&prose.text));
    let read: Vec<_> = prose.par_iter().map(read).collect();
    let mut pieces: Vec<_> = read.iter().map(|(origin, markup)| (*origin, markup)).collect();
    if let Form::Handout { notes, .. } = &sheet.form {
        pieces.push((0, notes));
    }
    let is_an_exercise = |id: &str| {
        let number = id.strip_prefix("exercise-").and_then(|number| number.parse().ok());
        number.is_some_and(|number| (1..=sheet.exercises.len()).contains(&number))
    };
    let options = Options {
        target: Target::Text,
        source: Source::Author,
        heading_shift: 0,
        folders,
        columns: 0,
        line: 0.0,
        context: None,
    };
    Index::new(&pieces, is_an_exercise, &options)
}

impl Writer<'_> {
    fn options(&self, source: Source, heading_shift: u8) -> Options<'_> {
        let Self { target, folders, columns, line, .. } = *self;
        Options { target, source, heading_shift, folders, columns, line, context: None }
    }

    /// Converts an author's text, which stands at `entry`.
    fn authored<T>(
        &self,
        entry: &Entry,
        heading_shift: u8,
        convert: impl FnOnce(&Options) -> Result<T, ConvertError>,
    ) -> Result<T, Error> {
        let at = |offset: usize, cause: &str, fix: &str| {
            Diagnostic::new(cause, fix).at(&self.sheet.source, entry.locate(offset..offset))
        };
        let warn = |doubt: Doubt| self.warnings.add(at(doubt.offset, &doubt.cause, doubt.fix));
        let withheld: &[Reveals] = match self.edition {
            edition if edition.shows(Section::Working) => &[],
            Edition::Answers => &[Reveals::Solution],
            Edition::Hints => &[Reveals::Solution, Reveals::Answer],
            _ => &[Reveals::Solution, Reveals::Answer, Reveals::Hint],
        };
        let context =
            Context { index: self.index, origin: entry.span.start, withheld, warn: &warn };
        let options =
            Options { context: Some(context), ..self.options(Source::Author, heading_shift) };
        convert(&options).map_err(|ConvertError { offset, message }| {
            let (cause, fix) = message.rsplit_once("; ").unwrap_or((&message, ""));
            at(offset, cause, fix).into()
        })
    }

    /// Warns if GitHub would give up on some formulas of a finished Markdown page.
    pub(super) fn check_budget(&self, page: &str) {
        if let Some(excess) = convert::Excess::of(page) {
            let (sheet, edition) = (self.sheet.source.path.display(), self.edition.name());
            let cause = format!("in the Markdown of {sheet} ({edition} edition), {excess}");
            self.warnings.add(Diagnostic::new(cause, excess.fix()));
        }
    }

    /// Warns of each formula that a finished web page shows as plain text.
    pub(super) fn check_mathml(&self, page: &str) {
        for formula in convert::plain_formulas(page) {
            let sheet = self.sheet.source.path.display();
            let cause = format!("the HTML of {sheet} shows `{formula}` as plain text");
            let fix = "check the arguments of its commands, such as a colour or a length";
            self.warnings.add(Diagnostic::new(cause, fix));
        }
    }

    /// An author's prose inside an exercise.
    pub(super) fn prose(&self, prose: Option<&Prose>) -> Result<String, Error> {
        self.prose_under(prose, 2)
    }

    fn prose_under(&self, prose: Option<&Prose>, heading_shift: u8) -> Result<String, Error> {
        prose.map_or(Ok(String::new()), |prose| {
            self.authored(&prose.entry, heading_shift, |options| {
                convert::convert(&prose.text, options)
            })
        })
    }

    /// Warns of the characters that pdflatex has no glyph for, as in a Vietnamese or Chinese name.
    pub(super) fn check_characters(&self, document: &str) {
        let code =
            |rest: &str| char::from_u32(u32::from_str_radix(rest.split('}').next()?, 16).ok()?);
        let missing: std::collections::BTreeSet<_> =
            document.split("\\missingcharacter{").skip(1).filter_map(code).collect();
        if let Some(first) = missing.first() {
            let cause = format!(
                "in {}, pdflatex has no glyph for `{:.40}`, and prints a code such as [U+{:04X}] in its place",
                self.sheet.source.path.display(),
                String::from_iter(&missing),
                u32::from(*first)
            );
            self.warnings.add(Diagnostic::new(cause, "print `--format html` from a browser; for Latin letters, WORKINGS_TEX=tectonic does too"));
        }
    }

    /// A title or a name.
    pub(super) fn line(&self, line: Option<&Prose>) -> Result<String, Error> {
        line.map_or(Ok(String::new()), |line| {
            self.authored(&line.entry, 0, |options| convert::convert_inline(&line.text, options))
        })
    }

    /// The title without markup, or else the file's stem.
    pub(super) fn plain_title(&self) -> Result<String, Error> {
        let title = Self { target: Target::Text, ..*self }.line(self.sheet.title.as_ref())?;
        let stem = self.sheet.source.path.file_stem().unwrap_or_default().to_string_lossy();
        Ok(convert::escape(if title.is_empty() { &stem } else { &title }, self.target))
    }

    /// What templates wrote for a task.
    pub(super) fn generated(&self, markdown: &str, task: &Task) -> Result<String, Error> {
        if markdown.is_empty() {
            return Ok(String::new());
        }
        self.opening(markdown)
            .map_err(|fault| fault.at(&self.sheet.source, task.places.exercise.clone()).into())
    }

    /// What a template wrote for no one task.
    pub(super) fn opening(&self, markdown: &str) -> Result<String, Diagnostic> {
        convert::convert(markdown, &self.options(Source::Template, 2)).map_err(|error| {
            let cause = format!("a template wrote Markdown that cannot be converted: {error}");
            Diagnostic::new(cause, "mend the template")
        })
    }

    /// The prose between the exercises, each piece with the number of exercises that follow it.
    pub(super) fn passages(&self) -> Result<Vec<(String, usize)>, Error> {
        let Form::Handout { notes, blocks } = &self.sheet.form else {
            let intro = self.prose_under(self.sheet.intro.as_ref(), 1)?;
            return Ok(vec![(intro, self.sheet.exercises.len())]);
        };
        let whole = Entry::verbatim("", 0);
        let passages = self.authored(&whole, 0, |options| {
            let passages = convert::convert_handout(notes, options)?;
            let message = "an `exercise` block runs into a formula; close each formula, and leave a blank line before the block";
            let lost = || ConvertError { offset: notes.source_offset(0), message: message.into() };
            (passages.len() == blocks.len() + 1).then_some(passages).ok_or_else(lost)
        })?;
        Ok(passages.into_iter().zip(blocks.iter().copied().chain([0])).collect())
    }
}
