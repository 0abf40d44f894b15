//! Tables, and relations in rows. A `None` in place of a row is a gap, which prints as dots.

use super::Relation;
use crate::present::{Content, Page, Shown, Slot};

/// The cells of one row of a [`table`], from anything that a view can hold.
macro_rules! row {
    ($page:expr; $($cell:expr),* $(,)?) => {
        vec![$($crate::present::Shown::shown(&$cell, $page)),*]
    };
}
pub(crate) use row;

/// The cell of a column that the table has only sometimes. With `None` there is no such column.
pub(crate) struct Column<T>(pub(crate) Option<T>);

impl<T: Shown> Shown for Column<T> {
    fn shown(&self, page: &Page) -> Slot {
        self.0.as_ref().map_or_else(Slot::no_column, |cell| cell.shown(page))
    }
}

/// An `aligned` block, for relations that are laid out as rows.
pub(crate) fn aligned<T: Shown>(page: &Page, rows: impl IntoIterator<Item = Option<T>>) -> Slot {
    block(page, rows, "\n\\end{aligned}")
}

/// The same, where the last row ends a sentence.
pub(crate) fn aligned_sentence(page: &Page, rows: impl IntoIterator<Item = Relation>) -> Slot {
    block(page, rows.into_iter().map(Some), ".\n\\end{aligned}")
}

fn block<T: Shown>(page: &Page, rows: impl IntoIterator<Item = Option<T>>, end: &str) -> Slot {
    let mut parts = vec![Slot::markup("\\begin{aligned}\n")];
    for (index, row) in rows.into_iter().enumerate() {
        parts.extend((index > 0).then(|| Slot::markup(" \\\\\n")));
        parts.push(row.map_or_else(|| Slot::markup("&\\vdots"), |row| row.shown(page)));
    }
    parts.push(Slot::markup(end));
    Slot::joined(parts)
}

/// The body of a table. Its template writes the row of headings, on the line above.
pub(crate) fn table(rows: impl IntoIterator<Item = Option<Vec<Slot>>>) -> Slot {
    let mut rows: Vec<_> = rows.into_iter().collect();
    for row in rows.iter_mut().flatten() {
        row.retain(|cell| !matches!(cell.content(), Content::NoColumn));
    }
    let width = rows.iter().flatten().map(Vec::len).max().unwrap_or(1);
    let mut parts = vec![Slot::markup(format!("|{}", "---|".repeat(width)))];
    for row in rows {
        parts.push(Slot::markup("\n|"));
        parts.push(cells(row.unwrap_or_else(|| vec![Slot::maths("\\vdots".into()); width])));
    }
    Slot::joined(parts)
}

/// One row of a table that runs across the page. Its template writes `| Heading |` before it.
/// The first row ends with the table's rule.
pub(crate) fn across<T: Shown>(
    page: &Page,
    is_first: bool,
    entries: impl IntoIterator<Item = Option<T>>,
) -> Slot {
    let show =
        |entry: Option<T>| entry.map_or(Slot::maths("\\cdots".into()), |entry| entry.shown(page));
    let entries: Vec<_> = entries.into_iter().map(show).collect();
    let rule = is_first.then(|| Slot::markup(format!("\n|{}", "---|".repeat(entries.len() + 1))));
    Slot::joined([cells(entries)].into_iter().chain(rule).collect())
}

fn cells(cells: Vec<Slot>) -> Slot {
    let cell = |cell: Slot| [Slot::markup(" "), cell.in_prose(), Slot::markup(" |")];
    Slot::joined(cells.into_iter().flat_map(cell).collect())
}

/// A table whose headings are formulas. Its template writes `| Corner |` before it.
pub(crate) fn headed_table<T: Shown>(
    page: &Page,
    headings: impl IntoIterator<Item = T>,
    rows: impl IntoIterator<Item = Option<Vec<Slot>>>,
) -> Slot {
    let headings = cells(headings.into_iter().map(|heading| heading.shown(page)).collect());
    Slot::joined(vec![headings, Slot::markup("\n"), table(rows)])
}

/// Relations on one line of a display, with commas and space between them.
pub(crate) fn side_by_side<T: Shown>(page: &Page, relations: impl IntoIterator<Item = T>) -> Slot {
    Slot::between(relations.into_iter().map(|relation| relation.shown(page)), ", \\quad ")
}
