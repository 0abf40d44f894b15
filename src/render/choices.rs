//! The kinds of document that can be asked for.

use serde::Serialize;

use super::convert::Target;
use crate::present::Section;

/// The form of a document.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Markdown with `$` maths, as GitHub shows it.
    Markdown,
    /// LaTeX source.
    Latex,
    /// One web page with MathML, which needs no other file, script or network.
    Html,
    /// The LaTeX, compiled by the TeX that is installed. Only
    /// [`Renderer::render_bytes`](crate::Renderer::render_bytes) writes it.
    Pdf,
    /// The trace itself, which is the same in every edition.
    Json,
    /// Unicode text for a terminal.
    Text,
}

impl Format {
    pub(crate) const NAMED: [(&str, Self); 6] = [
        ("md", Self::Markdown),
        ("tex", Self::Latex),
        ("html", Self::Html),
        ("pdf", Self::Pdf),
        ("json", Self::Json),
        ("text", Self::Text),
    ];

    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Markdown => "md",
            Self::Latex => "tex",
            Self::Html => "html",
            Self::Pdf => "pdf",
            Self::Json => "json",
            Self::Text => "txt",
        }
    }

    /// What the Markdown of a solution is converted to. A trace has none.
    pub(super) fn target(self) -> Option<Target> {
        match self {
            Self::Markdown => Some(Target::Markdown),
            Self::Latex | Self::Pdf => Some(Target::Latex),
            Self::Html => Some(Target::Html),
            Self::Text => Some(Target::Text),
            Self::Json => None,
        }
    }
}

/// Which parts of each exercise a document shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edition {
    /// Each question with its worked solution.
    Solutions,
    /// The questions alone.
    Questions,
    /// Each question with its answer, and no working.
    Answers,
    /// Each question with its plan and first step.
    Hints,
    /// The solutions, with each definition and theorem stated before the first that cites it.
    Handout,
}

impl Edition {
    pub(crate) const NAMED: [(&str, Self); 5] = [
        ("solutions", Self::Solutions),
        ("questions", Self::Questions),
        ("answers", Self::Answers),
        ("hints", Self::Hints),
        ("handout", Self::Handout),
    ];

    pub(crate) fn name(self) -> &'static str {
        let named = Self::NAMED.iter().find(|(_, edition)| *edition == self);
        named.expect("every edition is named").0
    }

    pub(super) fn shows(self, section: Section) -> bool {
        match section {
            Section::Setting | Section::Statement => true,
            Section::Hint => self == Self::Hints,
            Section::Working => matches!(self, Self::Solutions | Self::Handout),
            Section::Answer => matches!(self, Self::Solutions | Self::Handout | Self::Answers),
        }
    }
}

/// The kind of LaTeX document.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// A whole document of the `article` class.
    #[default]
    Article,
    /// A whole document of the `exam` class, with `\question`, `parts` and `solution`.
    Exam,
    /// The exercises alone, to `\input` in a document of one's own.
    Fragment,
}

impl Layout {
    pub(crate) const NAMED: [(&str, Self); 3] =
        [("article", Self::Article), ("exam", Self::Exam), ("fragment", Self::Fragment)];

    /// The narrowest line in ems, which is that of a part's boxed answer on A4 paper. A fragment
    /// must fit the `article` class with its own margins.
    pub(super) fn line(self) -> f32 {
        match self {
            Self::Article => 37.5,
            Self::Exam => 35.0,
            Self::Fragment => 29.0,
        }
    }
}

/// The paper size of LaTeX and PDF.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Paper {
    /// 210 by 297 mm.
    #[default]
    A4,
    /// 8.5 by 11 inches.
    Letter,
}

impl Paper {
    pub(crate) const NAMED: [(&str, Self); 2] = [("a4", Self::A4), ("letter", Self::Letter)];
}
