//! Numbered equations, for the formats that cannot set a number in the margin.

use super::maths::{self, Node};
use super::tree::{Inline, Number};

/// The display with its numbers written into it: after it, or in a last column of its rows.
pub(super) fn written_in(latex: &str, numbers: &[Option<Number>]) -> String {
    let text = |number: &Option<Number>, gap: &str| {
        number
            .as_ref()
            .map_or(String::new(), |number| format!(" {gap} \\text{{({})}}", number.text))
    };
    let nodes = maths::nodes(latex);
    let Some(rows) = maths::Rows::of(&nodes) else {
        return numbers.iter().fold(latex.into(), |latex, number| latex + &text(number, "\\qquad"));
    };
    let maths::Environment { name, rows: cells, .. } = rows.environment;
    // The numbers start a pair of columns.
    let columns = cells.iter().map(Vec::len).max().unwrap_or(0).next_multiple_of(2);
    let row = |(index, row): (usize, &Vec<Vec<Node>>)| {
        let gap =
            if *name == "aligned" { "&".repeat(columns + 1 - row.len()) } else { String::new() };
        let end = if index + 1 == cells.len() { &rows.punctuation } else { "" };
        let number = text(of_row(numbers, index, cells.len()), &(gap + "\\qquad"));
        row.iter().map(|cell| maths::source(cell)).collect::<Vec<_>>().join(" & ") + end + &number
    };
    let body: Vec<String> = cells.iter().enumerate().map(row).collect();
    format!("\\begin{{{name}}} {} \\end{{{name}}}", body.join(" \\\\ "))
}

/// A number for the whole display goes on its last row.
pub(super) fn of_row(numbers: &[Option<Number>], row: usize, rows: usize) -> &Option<Number> {
    (row + numbers.len()).checked_sub(rows).and_then(|index| numbers.get(index)).unwrap_or(&None)
}

pub(super) fn anchors(numbers: &[Option<Number>]) -> Vec<Inline> {
    let labelled = numbers.iter().flatten().filter(|number| !number.id.is_empty());
    labelled.map(|number| Inline::Anchor(number.id.clone())).collect()
}
