//! Indents blocks of lines, as lists and quotes need in Markdown and in plain text.

use super::tree::Block;

/// Puts `first` before the first line and `others` before the rest.
pub(super) fn prefixed(text: &str, first: &str, others: &str) -> String {
    let lines = text.split('\n').enumerate().map(|(index, line)| {
        let prefix = if index == 0 { first } else { others };
        if line.is_empty() { prefix.trim_end().to_owned() } else { format!("{prefix}{line}") }
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// Joins the items of a list. `write` is given each item and the width of its marker.
pub(super) fn list(
    start: Option<u64>,
    items: &[Vec<Block>],
    bullet: &str,
    write: impl Fn(&[Block], usize) -> String,
) -> String {
    let item = |(index, item): (u64, &Vec<Block>)| {
        let marker = start.map_or(format!("{bullet} "), |start| format!("{}. ", start + index));
        let width = marker.chars().count();
        prefixed(&write(item, width), &marker, &" ".repeat(width))
    };
    let gap = if items.iter().all(|item| item.len() <= 1) { "\n" } else { "\n\n" };
    (0..).zip(items).map(item).collect::<Vec<_>>().join(gap)
}
