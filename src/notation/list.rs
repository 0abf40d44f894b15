//! Cuts a list that is typed as one text into its items.

use std::ops::Range;

use super::Misread;
use super::clean::Clean;
use super::piece::{Piece, quoted};
use super::rows::{RowEnds, refuse_matrix};
use crate::algebra::limits;

/// The parts of a text between its commas or semicolons, without brackets round the whole.
pub(crate) fn split_list(text: &str) -> Vec<Range<usize>> {
    let clean = Clean::of(text);
    let parts = unwrapped(clean.whole().unpunctuated(), |_| false).split(b",;");
    parts.into_iter().filter(|part| !part.is_empty()).map(Piece::span).collect()
}

/// The items of a list of values, which spaces alone may part.
pub(crate) fn read_list(text: &str) -> Result<Vec<Range<usize>>, Misread> {
    let clean = Clean::of(text);
    let is_byte = |item: Piece| item.braced_digits().is_some_and(|(_, len)| len == item.len());
    let list = contents(clean.whole(), is_byte);
    refuse_matrix(list, RowEnds::Marked, |row| row.split(b",").len() > 1)?;
    let mut items = separated(list, b",;")?;
    if let [only] = items[..] {
        items = spaced(only)?;
        let has_spaces = |item: &Piece| item.text.contains(' ') || item.text.starts_with('(');
        if items.len() > 1 && items.iter().any(has_spaces) {
            return Err(several(only, &items));
        }
    }
    Ok(items.into_iter().map(Piece::span).collect())
}

/// Without the brackets round a list, unless they belong to its only item.
fn unwrapped(piece: Piece, is_item: impl Fn(Piece) -> bool) -> Piece {
    let layers = std::iter::successors(Some(piece), |outer| {
        outer.inside().filter(|_| !is_item(*outer)).map(Piece::unpunctuated)
    });
    layers.take(limits::NESTING).last().unwrap_or(piece)
}

/// The items of a list, without its name, its brackets, or a mark that makes it a column.
pub(super) fn contents(whole: Piece, is_item: impl Fn(Piece) -> bool) -> Piece {
    let whole = whole.unpunctuated();
    let named =
        whole.sides().filter(|(left, right)| left.label().is_some() && !right.text.contains('='));
    let list = named.map_or(whole, |(_, right)| right);
    let constructor =
        ["vector", "Vector", "Vec"].into_iter().find(|name| list.text.starts_with(name));
    let list = list.after(constructor.map_or(0, str::len)).trim();
    match list.group() {
        Some((inside, mark)) if ["'", ".'", "^T", "^{T}", "^t"].contains(&mark.text) => {
            unwrapped(inside, is_item)
        }
        _ => unwrapped(list, is_item),
    }
}

/// The parts between separators, of which none may be empty.
pub(super) fn separated<'a>(list: Piece<'a>, separators: &[u8]) -> Result<Vec<Piece<'a>>, Misread> {
    let items = if list.is_empty() { Vec::new() } else { list.split(separators) };
    match items.iter().find(|item| item.is_empty()) {
        Some(gap) => {
            Err(gap.fault("an item is missing here", "fill it in, or remove the extra separator"))
        }
        None => Ok(items),
    }
}

/// The parts between spaces, where an operator holds its operands together.
pub(super) fn spaced(piece: Piece) -> Result<Vec<Piece>, Misread> {
    let parts: Vec<Piece> = piece.split(b" ").into_iter().filter(|part| !part.is_empty()).collect();
    let (mut items, mut open) = (Vec::<Piece>::new(), false);
    for (at, &part) in parts.iter().enumerate() {
        let (before, after) = (at.checked_sub(1).map(|at| parts[at]), parts.get(at + 1).copied());
        let near_letters = before.into_iter().chain(after).any(Piece::has_letters);
        // Between plain numbers a star is an erasure, since nobody lists a product of them.
        let is_mark = part.text == "*" && !(near_letters && before.is_some() && after.is_some());
        let is_sign = matches!(part.text, "+" | "-");
        let joins = open || is_sign || !is_mark && part.text.starts_with(['*', '/', '^']);
        match items.last_mut() {
            Some(last) if is_sign && !near_letters && !last.has_letters() => {
                let place = last.through(after.unwrap_or(part));
                return Err(place.either(
                    "one value",
                    "several",
                    "put commas between the values, and `?` for an erasure",
                ));
            }
            Some(last) if joins => *last = last.through(part),
            Some(last) if part.text.starts_with(['+', '-']) && last.has_letters() => {
                return Err(several(last.through(part), &[*last, part]));
            }
            _ => items.push(part),
        }
        open = !is_mark && part.text.ends_with(['+', '-', '*', '/', '^'])
            || part.text.ends_with("\\frac");
    }
    Ok(items)
}

/// The refusal of a text that could be one value or these items.
pub(super) fn several(whole: Piece, items: &[Piece]) -> Misread {
    let listed = items.iter().map(|item| item.typed()).collect::<Vec<_>>().join(", ");
    let fix = "put commas between all the values, and `*` between the factors of one";
    whole.either("one value", &quoted(&listed), fix)
}
