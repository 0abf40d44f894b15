//! Finds the fields in a text such as `q = x + 1, r = 2`.

use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::plain_text;
use crate::problem::Kind;

/// The other names of a field, in whichever kind has it.
const ALIASES: [(&str, &str); 19] = [
    ("quotient", "q"),
    ("remainder", "r rem"),
    ("gcd", "d hcf"),
    ("p", "u s a"),
    ("q", "v t b"),
    ("solution", "solutions"),
    ("modulus", "mod m"),
    ("roots", "root zeros"),
    ("factors", "factorisation factorization"),
    ("polynomial", "minimal-polynomial"),
    ("order", "ord"),
    ("n", "length"),
    ("k", "dimension"),
    ("generator", "g generator-polynomial"),
    ("distance", "d d-min minimum-distance"),
    ("codeword", "c corrected corrected-word"),
    ("message", "m"),
    ("errors", "error positions position error-positions error-position"),
    ("largest-dimension", "dimension k"),
];
/// What may follow the name of a field.
const SIGNS: [&str; 10] = [
    ":=",
    "=",
    ":",
    " is ",
    " are ",
    " at positions ",
    " at position ",
    " in positions ",
    " in position ",
    " at ",
];
/// The fields that a word alone affirms, as in `k = 4, cyclic`.
const PROPERTIES: [&str; 3] = ["cyclic", "finite", "constant"];

/// The fields of a kind's answer. The rate is asked for, though it follows from n and k.
fn names(kind: &Kind) -> impl Iterator<Item = &'static str> + Clone {
    let names = kind.answer.iter().map(|(name, _)| *name);
    names.clone().chain(names.filter(|name| *name == "cyclic").map(|_| "rate"))
}

/// A label without its article or its variable, as `error-positions` or `q` for `q(x)`.
fn plain(label: &str) -> String {
    let label = plain_text(label).to_lowercase().replace(['{', '}'], "");
    let stem = label.find('(').filter(|_| label.ends_with(')')).map_or(&*label, |at| &label[..at]);
    stem.trim().trim_start_matches("the ").replace([' ', '_'], "-")
}

pub(in crate::mark) fn field_named(label: &str, kind: &Kind) -> Option<&'static str> {
    let label = plain(label);
    let is_alias = |name: &&str| {
        ALIASES.iter().any(|(of, aliases)| of == name && aliases.split(' ').any(|a| a == label))
    };
    names(kind).find(|name| *name == label).or_else(|| names(kind).find(is_alias))
}

/// The field that a label names, where the sheet may have changed the usual letters.
pub(super) fn field(label: &str, kind: &Kind, setting: &Setting) -> Option<&'static str> {
    let label = plain(label);
    let is_renamed = |usual: &&str| setting.letter(usual).eq_ignore_ascii_case(&label);
    field_named(["p", "q", "r"].into_iter().find(is_renamed).unwrap_or(&label), kind)
}

/// The field that a clause starts, and where in the clause its value does.
fn opening(clause: &str, kind: &Kind, setting: &Setting) -> Option<(&'static str, usize)> {
    if let [label, value, ..] = text::split(clause, &SIGNS)[..]
        && let Some(field) = (label.len() < 200).then(|| field(label, kind, setting)).flatten()
    {
        return Some((field, text::offset(clause, value)));
    }
    if clause.to_lowercase().starts_with("no error") {
        return Some((field_named("errors", kind)?, 0));
    }
    let is_stated = |name: &&'static str| {
        PROPERTIES.contains(name)
            && clause.to_lowercase().contains(*name)
            && Question { yes: name, no: "" }.answer(clause).is_some()
    };
    names(kind).find(is_stated).map(|field| (field, 0))
}

/// Each field with its text, after whatever comes before the first.
pub(super) fn fields<'t>(
    text: &'t str,
    kind: &Kind,
    setting: &Setting,
) -> impl Iterator<Item = (Option<&'static str>, &'t str)> {
    let mut found: Vec<(Option<&'static str>, std::ops::Range<usize>)> = Vec::new();
    for clause in text::clauses(text) {
        let start = text::offset(text, clause);
        let end = start + clause.len();
        match (opening(clause, kind, setting), found.last_mut()) {
            (Some((field, value)), _) => found.push((Some(field), start + value..end)),
            (None, Some((_, range))) => range.end = end,
            (None, None) => found.push((None, start..end)),
        }
    }
    found.into_iter().map(|(field, range)| (field, &text[range]))
}
