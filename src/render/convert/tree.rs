//! The document that every writer takes. Its depth is bounded, so writers may recurse.

use super::division::Division;
use super::image::Image;
use super::register::Register;

pub(super) enum Block {
    Paragraph(Vec<Inline>),
    /// The level is from 1 to 6.
    Heading(u8, Vec<Inline>),
    Display(String),
    Code {
        language: String,
        text: String,
    },
    Quote(Vec<Block>),
    List {
        start: Option<u64>,
        items: Vec<Vec<Block>>,
    },
    Table(Table),
    Rule,
    Fold {
        summary: Vec<Inline>,
        body: Vec<Block>,
    },
    Division(Division),
    Register(Register),
}

pub(super) enum Inline {
    Text(String),
    Code(String),
    Maths(String),
    Styled(Style, Vec<Inline>),
    Link { url: String, content: Vec<Inline> },
    Image(Image),
    Break,
}

#[derive(Clone, Copy)]
pub(super) enum Style {
    Emphasis,
    Strong,
}

pub(super) struct Table {
    pub alignments: Vec<Alignment>,
    /// The header comes first. Every row has a cell for each alignment.
    pub rows: Vec<Vec<Vec<Inline>>>,
}

impl Table {
    /// A pipe table must have a header, so one without is written with an empty one.
    pub fn has_header(&self) -> bool {
        self.rows.first().is_some_and(|row| row.iter().any(|cell| !cell.is_empty()))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Alignment {
    Left,
    Centre,
    Right,
}

/// The text of some inlines, without their markup.
pub(super) fn plain(inlines: &[Inline]) -> String {
    let text = |inline: &Inline| match inline {
        Inline::Text(text) | Inline::Code(text) | Inline::Maths(text) => text.clone(),
        Inline::Styled(_, content) | Inline::Link { content, .. } => plain(content),
        Inline::Image(image) => image.description.clone(),
        Inline::Break => " ".to_owned(),
    };
    inlines.iter().map(text).collect()
}

/// What a link to a heading has after its `#`, by GitHub's rule.
pub(super) fn anchor(heading: &[Inline]) -> String {
    let text = plain(heading).to_lowercase().replace(' ', "-");
    text.chars().filter(|letter| letter.is_alphanumeric() || "-_".contains(*letter)).collect()
}
