//! References, as LaTeX, Quarto and bookdown write them.

use super::index::{EQUATION, Entry};
use crate::sheet::markup::{BlockKind, command, group};

pub(super) struct Reference {
    pub label: String,
    wording: Wording,
}

#[derive(Clone, Copy)]
enum Wording {
    /// 2
    Number,
    /// (2)
    Bracketed,
    /// Theorem 2
    Named,
}

impl Reference {
    /// The reference that starts `text`, and its length.
    pub fn at(text: &str) -> Option<(Self, usize)> {
        let (label, wording, rest) = if let Some(inside) = text.strip_prefix("\\@ref(") {
            let (label, rest) = label(inside);
            let wording =
                if label.starts_with("eq:") { Wording::Bracketed } else { Wording::Number };
            (label, wording, rest.strip_prefix(')')?)
        } else if let Some((name, rest)) = command(text) {
            let wording = match name {
                "ref" => Wording::Number,
                "eqref" => Wording::Bracketed,
                "cref" | "Cref" | "autoref" => Wording::Named,
                _ => return None,
            };
            let (label, rest) = group(rest, '{')?;
            (label, wording, rest)
        } else {
            let inside = text.strip_prefix('[').unwrap_or(text);
            let (wording, after) = match inside.strip_prefix("-@") {
                Some(after) => (Wording::Number, after),
                None => (Wording::Named, inside.strip_prefix('@')?),
            };
            let (label, rest) = label(after);
            let prefix = label.split_once(['-', ':'])?.0.to_lowercase();
            if !["eq", "sec"].contains(&&*prefix) && BlockKind::of_label(label).is_none() {
                return None;
            }
            (label, wording, if inside.len() < text.len() { rest.strip_prefix(']')? } else { rest })
        };
        Some((Self { label: label.into(), wording }, text.len() - rest.len()))
    }

    /// What has no number, such as a heading, is referred to by its title.
    pub fn words(&self, Entry { name, number, .. }: &Entry) -> String {
        match (number, self.wording) {
            (None, _) => format!("“{name}”"),
            (Some(number), Wording::Number) => number.clone(),
            (Some(number), Wording::Bracketed) => format!("({number})"),
            (Some(number), Wording::Named) if name == EQUATION => format!("{name} ({number})"),
            (Some(number), Wording::Named) => format!("{name} {number}"),
        }
    }
}

/// Splits after a label, which does not take the punctuation that ends its sentence.
fn label(text: &str) -> (&str, &str) {
    let end = text.find(|c: char| !c.is_alphanumeric() && !"-_:".contains(c)).unwrap_or(text.len());
    text.split_at(text[..end].trim_end_matches(['-', '_', ':']).len())
}
