//! From verified solutions to documents: Tera gives Markdown, and `convert` gives each format.

mod choices;
mod combined;
pub(crate) mod convert;
mod document;
mod feedback;
mod globals;
mod pdf;
mod retired;
mod sections;
mod solution;
mod templates;
mod wording;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;

pub use choices::{Edition, Format, Layout, Paper};
pub(crate) use document::points;
pub(crate) use feedback::{Feedback, quotation};
pub(crate) use templates::built_in_files;

use crate::report::{Diagnostic, Error, Warnings};
use crate::sheet::{Detail, SolvedSheet, Tick};
use sections::Sections;
use templates::Templates;

/// Renders solved sheets. It keeps the templates that it has loaded, so make one and use it again.
///
/// ```
/// use workings::{Edition, Format, Layout, Paper, Renderer, Sheet};
///
/// let sheet = Sheet::parse("[[exercise]]\nkind = 'gcd'\nring = 'Z'\nf = 84\ng = 54\npoints = 3")?;
/// let renderer = Renderer::new().with_layout(Layout::Exam).with_paper(Paper::Letter);
/// let exam = renderer.render(&sheet.solve()?, Format::Latex, Edition::Questions)?;
/// assert!(exam.contains(r"\question[3]") && exam.contains("letterpaper"));
/// # Ok::<(), workings::Error>(())
/// ```
#[derive(Clone)]
pub struct Renderer {
    templates: Arc<Templates>,
    detail: Detail,
    layout: Layout,
    paper: Paper,
    columns: usize,
    output_folder: Option<PathBuf>,
    reads_files: bool,
    tick: Option<Tick>,
    feedback: Option<Arc<dyn Feedback>>,
    /// The id of the student that a document is for, to go under its title.
    recipient: Option<String>,
    /// Takes whatever is doubtful in a document but does not stop it being written.
    pub(crate) warnings: Warnings,
}

impl Default for Renderer {
    fn default() -> Self {
        Self::new()
    }
}

impl Renderer {
    /// A renderer with the built-in templates.
    pub fn new() -> Self {
        Self {
            templates: templates::BUILT_IN.clone(),
            detail: Detail::default(),
            layout: Layout::default(),
            paper: Paper::default(),
            columns: 80,
            output_folder: None,
            reads_files: true,
            tick: None,
            feedback: None,
            recipient: None,
            warnings: Warnings::default(),
        }
    }

    /// Takes each template in a folder in place of the built-in one of the same name. A file that
    /// is misnamed or does not parse is an error.
    pub fn with_templates(self, folder: impl AsRef<Path>) -> Result<Self, Error> {
        Ok(Self { templates: Arc::new(templates::load(folder.as_ref())?), ..self })
    }

    /// Sets the level of detail, for the exercises that do not set their own.
    pub fn with_detail(self, detail: Detail) -> Self {
        Self { detail, ..self }
    }

    /// Sets the kind of LaTeX document. The PDF of a fragment is an article.
    pub fn with_layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    /// Sets the paper size of LaTeX and PDF.
    pub fn with_paper(self, paper: Paper) -> Self {
        Self { paper, ..self }
    }

    /// Sets the width of [`Format::Text`], which is otherwise 80 columns.
    ///
    /// ```
    /// # use workings::{Edition, Format, Renderer, Sheet};
    /// # let solved = Sheet::parse("[[exercise]]\nkind = 'gcd'\nring = 'Z'\nf = 84\ng = 54")?.solve()?;
    /// let text = Renderer::new().with_columns(30).render(&solved, Format::Text, Edition::Solutions)?;
    /// assert!(text.lines().all(|line| line.chars().count() <= 30));
    /// # Ok::<(), workings::Error>(())
    /// ```
    pub fn with_columns(self, columns: usize) -> Self {
        Self { columns, ..self }
    }

    /// Names the folder that the documents are meant for, so that relative links and images lead
    /// from there to their files. They are otherwise left as they were written.
    pub fn with_output_folder(self, folder: impl Into<PathBuf>) -> Self {
        Self { output_folder: Some(folder.into()), ..self }
    }

    /// Looks at no file that a sheet names, which is safer for a stranger's. An image is shown as its
    /// description.
    pub fn without_files(self) -> Self {
        Self { reads_files: false, ..self }
    }

    pub(crate) fn with_tick(self, tick: Tick) -> Self {
        Self { tick: Some(tick), ..self }
    }

    pub(crate) fn keeping_warnings(self) -> Self {
        Self { warnings: Warnings::kept(), ..self }
    }

    /// Makes the documents one student's feedback.
    pub(crate) fn with_feedback(self, feedback: Arc<dyn Feedback>) -> Self {
        Self { feedback: Some(feedback), ..self }
    }

    /// Writes one document, in any format but [`Format::Pdf`].
    pub fn render(
        &self,
        solved: &SolvedSheet,
        format: Format,
        edition: Edition,
    ) -> Result<String, Error> {
        if format == Format::Pdf {
            return Err(Diagnostic::new("a PDF is not text", "call `render_bytes`").into());
        }
        self.source(solved, &self.sections(solved, &[format], edition)?, format, edition)
    }

    /// Writes one document in any format. For [`Format::Pdf`] it runs the TeX that is installed.
    ///
    /// ```
    /// # use workings::{Edition, Format, Renderer, Sheet};
    /// # let solved = Sheet::parse("[[exercise]]\nkind = 'gcd'\nring = 'Z'\nf = 84\ng = 54")?.solve()?;
    /// match Renderer::new().render_bytes(&solved, Format::Pdf, Edition::Hints) {
    ///     Ok(pdf) => assert!(pdf.starts_with(b"%PDF")),
    ///     Err(error) => assert!(error.to_string().contains("install")),
    /// }
    /// # Ok::<(), workings::Error>(())
    /// ```
    pub fn render_bytes(
        &self,
        solved: &SolvedSheet,
        format: Format,
        edition: Edition,
    ) -> Result<Vec<u8>, Error> {
        Ok(self.render_each(solved, &[format], edition)?.remove(0))
    }

    /// One edition in several formats, for which the solutions' templates run once.
    pub(crate) fn render_each(
        &self,
        solved: &SolvedSheet,
        formats: &[Format],
        edition: Edition,
    ) -> Result<Vec<Vec<u8>>, Error> {
        let sections = self.sections(solved, formats, edition)?;
        let render = |&format: &Format| -> Result<_, Error> {
            if format != Format::Pdf {
                return Ok(self.source(solved, &sections, format, edition)?.into_bytes());
            }
            let (sheet, images) = (&solved.sheet.0, convert::Attachments::default());
            let latex = document::render(self, sheet, &sections, format, edition, Some(&images))?;
            Ok(pdf::compile(&latex, &images, &sheet.source.path)?)
        };
        Error::gather(formats.par_iter().map(render).collect::<Vec<_>>())
    }

    /// The packages and macros that a fragment needs, if fragments are what this writes.
    pub(crate) fn fragment_preamble(&self) -> Option<String> {
        (self.layout == Layout::Fragment).then(|| document::preamble(&self.templates))
    }

    fn sections(
        &self,
        solved: &SolvedSheet,
        formats: &[Format],
        edition: Edition,
    ) -> Result<Vec<Sections>, Error> {
        if formats == [Format::Json] {
            return Ok(Vec::new());
        }
        let folds_hints = edition == Edition::Solutions && formats.contains(&Format::Html);
        let mut sections = solution::render_all(self, solved, edition, folds_hints)?;
        if let Some(feedback) = &self.feedback {
            feedback::comment(self, &**feedback, solved, &mut sections)?;
        }
        Ok(sections)
    }

    /// The text of a document in any format but PDF.
    fn source(
        &self,
        solved: &SolvedSheet,
        sections: &[Sections],
        format: Format,
        edition: Edition,
    ) -> Result<String, Error> {
        match (format, &self.feedback) {
            (Format::Json, None) => Ok(crate::trace_file::write(solved)),
            (Format::Json, Some(feedback)) => Ok(feedback::json(&**feedback, solved)),
            _ => document::render(self, &solved.sheet.0, sections, format, edition, None),
        }
    }
}
