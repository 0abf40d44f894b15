//! The document that every writer takes. Its depth is bounded, so writers may recurse.

use super::diagram::Diagram;
use super::division::Division;
use super::image::Image;
use super::register::Register;

pub(super) enum Block {
    Paragraph(Vec<Inline>),
    Heading {
        /// From 1 to 6.
        level: u8,
        /// Empty in a template, whose headings recur in each exercise.
        id: String,
        content: Vec<Inline>,
    },
    Display(String),
    Equation {
        latex: String,
        /// One for the whole display, or one for each of its rows.
        numbers: Vec<Option<Number>>,
    },
    /// A theorem or a callout. The title is empty where it goes on after an exercise.
    Titled {
        kind: String,
        title: Vec<Inline>,
        body: Vec<Block>,
    },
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
    Diagram(Diagram),
}

pub(super) struct Number {
    /// It has no character that is special to TeX.
    pub text: String,
    /// Empty if the equation has no label.
    pub id: String,
}

#[derive(Clone)]
pub(super) enum Inline {
    Text(String),
    Code(String),
    Maths(String),
    Styled(Style, Vec<Inline>),
    Link {
        url: String,
        content: Vec<Inline>,
    },
    Image(Image),
    Break,
    /// A place that links lead to, by its id.
    Anchor(String),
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
        Inline::Anchor(_) => String::new(),
    };
    inlines.iter().map(text).collect()
}

/// For a heading or a cell, which has one line.
pub(super) fn unbroken(mut inlines: Vec<Inline>) -> Vec<Inline> {
    for inline in &mut inlines {
        match inline {
            Inline::Break => *inline = Inline::Text(" ".into()),
            Inline::Styled(_, content) | Inline::Link { content, .. } => {
                *content = unbroken(std::mem::take(content))
            }
            _ => {}
        }
    }
    inlines
}

/// What a link to a heading has after its `#`, by GitHub's rule.
pub(super) fn anchor(heading: &[Inline]) -> String {
    let text = plain(heading).to_lowercase().replace(' ', "-");
    text.chars().filter(|letter| letter.is_alphanumeric() || "-_".contains(*letter)).collect()
}
