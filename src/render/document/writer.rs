//! Converts the Markdown of one document, and says where a fault in it lies.

use crate::render::Edition;
use crate::render::convert::{self, ConvertError, Folders, Options, Source, Target};
use crate::report::{Diagnostic, Error, Warnings};
use crate::sheet::{Contents, Form, Prose, Task};

#[derive(Clone, Copy)]
pub(super) struct Writer<'a> {
    pub(super) sheet: &'a Contents,
    pub(super) edition: Edition,
    pub(super) target: Target,
    pub(super) folders: Folders<'a>,
    pub(super) columns: usize,
    pub(super) line: f32,
    pub(super) warnings: &'a Warnings,
}

impl Writer<'_> {
    fn options(&self, source: Source, heading_shift: u8) -> Options<'_> {
        let Self { target, folders, columns, line, .. } = *self;
        Options { target, source, heading_shift, folders, columns, line }
    }

    fn locate(&self, prose: &Prose, ConvertError { offset, message }: ConvertError) -> Error {
        let (cause, fix) = message.rsplit_once("; ").unwrap_or((&message, ""));
        Diagnostic::new(cause, fix)
            .at(&self.sheet.source, prose.entry.locate(offset..offset))
            .into()
    }

    /// Warns if GitHub would give up on some formulas of a finished Markdown page.
    pub(super) fn check_budget(&self, page: &str) {
        if let Some(excess) = convert::Excess::of(page) {
            let (sheet, edition) = (self.sheet.source.path.display(), self.edition.name());
            let cause = format!("in the Markdown of {sheet} ({edition} edition), {excess}");
            self.warnings.add(Diagnostic::new(cause, excess.fix()));
        }
    }

    /// An author's prose inside an exercise.
    pub(super) fn prose(&self, prose: Option<&Prose>) -> Result<String, Error> {
        self.prose_under(prose, 2)
    }

    fn prose_under(&self, prose: Option<&Prose>, heading_shift: u8) -> Result<String, Error> {
        prose.map_or(Ok(String::new()), |prose| {
            convert::convert(&prose.text, &self.options(Source::Author, heading_shift))
                .map_err(|error| self.locate(prose, error))
        })
    }

    /// A title or a name.
    pub(super) fn line(&self, line: Option<&Prose>) -> Result<String, Error> {
        line.map_or(Ok(String::new()), |line| {
            convert::convert_inline(&line.text, &self.options(Source::Author, 0))
                .map_err(|error| self.locate(line, error))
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
        let passages = convert::convert_handout(&notes.text, &self.options(Source::Author, 0))
            .map_err(|error| self.locate(notes, error))?;
        if passages.len() != blocks.len() + 1 {
            let message = "an `exercise` block runs into a formula; close each formula, and leave a blank line before the block";
            return Err(self.locate(notes, ConvertError { offset: 0, message: message.into() }));
        }
        Ok(passages.into_iter().zip(blocks.iter().copied().chain([0])).collect())
    }
}
