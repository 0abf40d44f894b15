//! Joins a label or a sentence to the passage that follows it.

use super::Target;
use super::read::{list_marker, tidy};

/// Whether a template's Markdown is a single paragraph.
pub(crate) fn is_paragraph(markdown: &str) -> bool {
    let tidied = tidy(markdown);
    !tidied.contains('\n') && starts_with_paragraph(&tidied, Target::Markdown)
}

/// Starts a converted passage with a label: in its first paragraph, or else on a line before it.
pub(crate) fn run_in(label: &str, passage: &str, target: Target) -> String {
    match (target, starts_with_paragraph(passage, target)) {
        _ if label.is_empty() => passage.to_owned(),
        (Target::Html, true) => format!("<p>{label} {}", &passage["<p>".len()..]),
        (Target::Html, false) => format!("<p>{label}</p>\n{passage}"),
        _ if passage.is_empty() => label.to_owned(),
        (_, true) => format!("{label} {passage}"),
        (_, false) => format!("{label}\n\n{passage}"),
    }
}

fn starts_with_paragraph(passage: &str, target: Target) -> bool {
    let starts_with_none = |starts: &[&str]| {
        list_marker(passage).is_none() && !starts.iter().any(|start| passage.starts_with(start))
    };
    match target {
        Target::Markdown => starts_with_none(&["$$", "|", ">", "#", "```", ":::", "***\n"]),
        Target::Text => starts_with_none(&[" ", "•", "│", "┌", "─"]),
        Target::Html => passage.starts_with("<p>"),
        // TeX itself ends the line before a display or a list.
        Target::Latex => true,
    }
}
