//! Notices a matrix where one row is needed, so that its rows are never run together.

use super::Misread;
use super::piece::Piece;

/// What is taken to end a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum RowEnds {
    /// `;` and LaTeX's `\\`. A long word may be wrapped, or have commas between its blocks.
    Marked,
    /// New lines and commas too, where a matrix is a likely mistake.
    Any,
}

/// Refuses a list that has two or more rows of several entries each.
pub(super) fn refuse_matrix(
    list: Piece,
    ends: RowEnds,
    has_several: impl Fn(Piece) -> bool,
) -> Result<(), Misread> {
    let is_matrix = |ends_row: fn(Piece) -> bool| {
        let rows = list.split_where(|at| {
            b";, ".contains(&list.text.as_bytes()[at]) && ends_row(list.slice(at..at + 1))
        });
        rows.len() > 1 && rows.into_iter().filter(|row| has_several(*row)).nth(1).is_some()
    };
    let found = is_matrix(|mark| mark.text == ";" || mark.typed() == "\\\\")
        || ends == RowEnds::Any && is_matrix(|mark| mark.text == "," || mark.typed() == "\n");
    if found { Err(matrix(list)) } else { Ok(()) }
}

pub(super) fn matrix(list: Piece) -> Misread {
    let fix = "give one row. If these rows are parts of it, put only spaces between them";
    list.fault("this is a matrix, and one row is needed here", fix)
}
