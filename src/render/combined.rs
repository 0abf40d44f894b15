//! One document for a whole class, in which each student's sheet starts on a fresh leaf of paper.

use rayon::prelude::*;

use super::convert::{Attachments, Target};
use super::{Edition, Format, Renderer, document, pdf};
use crate::report::Error;
use crate::sheet::SolvedSheet;

/// Ends a sheet on an even page, so that printing on both sides puts no two students on one leaf.
const NEW_LEAF: &str = "\n\\clearpage\\ifodd\\value{page}\\else\\null\\thispagestyle{empty}\\clearpage\\fi\n\
    \\setcounter{page}{1}\\setcounter{equation}{0}\\setcounter{footnote}{0}\n";

/// What comes before a document's body, the body, and what comes after it.
fn parts(document: &str, target: Target) -> [&str; 3] {
    let (open, close) = match target {
        Target::Latex => ("\\begin{document}", "\\end{document}"),
        Target::Html => ("<body", "</body>"),
        Target::Markdown | Target::Text => return ["", document, ""],
    };
    let start = document.find(open).and_then(|at| Some(at + document[at..].find(['}', '>'])? + 1));
    match start.zip(document.rfind(close)).filter(|(start, end)| start <= end) {
        Some((start, end)) => [&document[..start], &document[start..end], &document[end..]],
        None => ["", document, ""],
    }
}

impl Renderer {
    /// Each sheet comes with the id to put under its title, if the title does not show it.
    pub(crate) fn render_combined(
        &self,
        class: &[(&SolvedSheet, Option<&str>)],
        format: Format,
        edition: Edition,
    ) -> Result<Vec<u8>, Error> {
        let (target, images) =
            (format.target().expect("a trace is not a document"), Attachments::default());
        let render = |(solved, id): &(&SolvedSheet, Option<&str>)| {
            let renderer = Self { recipient: id.map(str::to_owned), ..self.clone() };
            let sections = renderer.sections(solved, &[format], edition)?;
            document::render(
                &renderer,
                &solved.sheet.0,
                &sections,
                format,
                edition,
                (format == Format::Pdf).then_some(&images),
            )
        };
        let documents = Error::gather(class.par_iter().map(render).collect::<Vec<_>>())?;
        let between = match target {
            Target::Latex => NEW_LEAF,
            Target::Html => "<hr style=\"break-after: right; margin: 3em 0\">",
            Target::Markdown => "\n<hr style=\"break-after: right\">\n\n",
            Target::Text => "\u{c}\n",
        };
        let bodies: Vec<_> = documents.iter().map(|document| parts(document, target)[1]).collect();
        let [head, _, tail] = parts(&documents[0], target);
        let whole = [head, &bodies.join(between), tail].concat();
        match format {
            Format::Pdf => Ok(pdf::compile(&whole, &images, &class[0].0.sheet.0.source.path)?),
            _ => Ok(whole.into_bytes()),
        }
    }
}
