//! Small numbers in words.

use super::{Page, View, view};

/// "no", "one", "two" and so on, and from ten the numeral.
pub(super) fn number(page: &Page, n: usize) -> View {
    let words = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    view!(page, words.get(n).unwrap_or(&"numeral"), n)
}

/// "1st", "12th" and so on.
pub(super) fn ordinal(page: &Page, n: usize) -> View {
    let last = if n % 100 / 10 == 1 { 0 } else { n % 10 };
    view!(page, ["th", "st", "nd", "rd"].get(last).unwrap_or(&"th"), n)
}
