//! Cuts up clean text at what stands outside brackets.

use crate::algebra::budget;
use crate::notation::latex::GREEK;

const SEPARATORS: [&str; 4] = [";", ",", " and ", " or "];
/// What may stand between a name and its value, or between two forms of one value.
const LINKS: [&str; 6] = ["=", "|->", "->", "↦", "→", "\\mapsto"];
/// The words that belong to formulas.
const NOTATION: [&str; 8] = ["mod", "modulo", "gcd", "hcf", "ord", "sqrt", "frac", "mapsto"];
/// The work of looking at a byte.
const BYTE: u64 = 20;

fn nesting(c: char) -> isize {
    isize::from("([{".contains(c)) - isize::from(")]}".contains(c))
}

/// The trimmed pieces between separators, with any that are empty.
pub(super) fn split<'t>(text: &'t str, separators: &[&str]) -> Vec<&'t str> {
    budget::spend(BYTE * text.len() as u64);
    let (mut pieces, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, c) in text.char_indices() {
        depth += nesting(c);
        if depth <= 0
            && at >= start
            && let Some(separator) = separators.iter().find(|s| text[at..].starts_with(**s))
        {
            pieces.push(text[start..at].trim());
            start = at + separator.len();
        }
    }
    pieces.push(text[start..].trim());
    pieces
}

/// The pieces between commas, semicolons, `and` and `or`.
pub(super) fn clauses(text: &str) -> Vec<&str> {
    split(text, &SEPARATORS).into_iter().filter(|clause| !clause.is_empty()).collect()
}

/// Where a piece of a text starts in it.
pub(super) fn offset(text: &str, piece: &str) -> usize {
    piece.as_ptr().addr() - text.as_ptr().addr()
}

/// What the bracket at the start holds, and what follows its partner.
pub(super) fn group(text: &str) -> Option<(&str, &str)> {
    let mut depth = 0;
    let end = text.starts_with(['(', '[', '{']).then_some(text)?.find(|c| {
        depth += nesting(c);
        depth == 0
    });
    budget::spend(BYTE * end.unwrap_or(text.len()) as u64);
    end.map(|end| (text[1..end].trim(), &text[end + 1..]))
}

/// The text without one pair of brackets round the whole.
pub(super) fn unwrapped(text: &str) -> &str {
    group(text).filter(|(_, rest)| rest.is_empty()).map_or(text, |(inside, _)| inside)
}

pub(super) fn sides(text: &str) -> Vec<&str> {
    split(text, &LINKS)
}

/// The value in `f^-1 = x + 1` or `alpha -> alpha^2`.
pub(super) fn last_side(text: &str) -> &str {
    sides(text).pop().unwrap_or(text)
}

/// Whether it has a word of three letters or more that is no part of a formula.
pub(super) fn has_prose(text: &str) -> bool {
    let is_symbol = |word: &str| NOTATION.iter().chain(&GREEK).any(|known| word.contains(known));
    text.split(|c: char| !c.is_ascii_alphabetic()).any(|word| word.len() > 2 && !is_symbol(word))
}

/// Whether a side says what is being given, as `x_1`, `ord(a^2)` and `7^-1` do.
pub(super) fn is_name(side: &str) -> bool {
    let stem = side.split('(').next().unwrap_or(side);
    let is_inverse = side.trim_end_matches([')', '}']).ends_with("-1") && side.contains('^');
    let is_word = stem.starts_with(char::is_alphabetic) && !stem.contains(['+', '-', '*', '^']);
    is_word || is_inverse || side.is_empty() || side.starts_with("1/") || side.starts_with('|')
}

/// Without the punctuation that ends a sentence.
pub(super) fn unpunctuated(text: &str) -> &str {
    let text = text.trim();
    if text.ends_with("..") { text } else { text.trim_end_matches(['.', ',', ';', ' ']) }
}

/// Parts `4 (mod 5)` or `4 mod 5` into the value and the modulus.
pub(super) fn modulo(text: &str) -> (&str, Option<&str>) {
    let Some(at) = ["mod", "Mod ", "MOD"].iter().find_map(|word| text.rfind(word)) else {
        return (text, None);
    };
    let (before, after) = (&text[..at], &text[at + "mod".len()..]);
    let (before, after) = (before.trim_end(), after.strip_prefix("ulo").unwrap_or(after).trim());
    match (before.strip_suffix(['(', '[']), after.strip_suffix([')', ']'])) {
        (Some(value), Some(modulus)) => (value.trim_end(), Some(modulus.trim_end())),
        _ => (before, Some(after)),
    }
}

/// Puts a semicolon where LaTeX has a wide space or a new row between two statements.
pub(super) fn with_semicolons(line: &str) -> String {
    let has_matrix = ["matrix}", "{array}"].iter().any(|environment| line.contains(environment));
    let gaps = ["\\qquad", "\\quad", "\\\\", "&&", "$ $", "\\) \\(", "\\] \\["]
        .into_iter()
        .filter(|_| !has_matrix);
    gaps.fold(line.to_owned(), |line, gap| {
        let mut pieces = line.split(gap);
        let first = pieces.next().unwrap_or_default().to_owned();
        pieces.fold(first, |before, after| {
            let is_statement = after.contains(['=', '≡']) || after.contains("\\equiv");
            let goes_on = before.trim_end().ends_with(['=', '+', '-'])
                || after.trim_start_matches([' ', '&']).starts_with(['+', '-']) && !is_statement;
            let is_modulus = ["(mod", "\\pmod", "(\\text{mod", "\\mod", "\\bmod"]
                .iter()
                .any(|sign| after.trim_start().starts_with(sign));
            let parted = gap
                .split_once(' ')
                .map_or(" ; ".to_owned(), |(close, open)| format!("{close} ; {open}"));
            before + if is_statement && !goes_on && !is_modulus { &parted } else { gap } + after
        })
    })
}
