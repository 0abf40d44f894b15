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
    ("errors", "e error positions position error-positions error-position"),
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

/// The other fields that are a yes or a no.
pub(super) const VERDICTS: [&str; 4] = ["irreducible", "field", "exists", "decoded"];

/// The fields of a kind's answer. The rate is asked for, though it follows from n and k.
fn names(kind: &Kind) -> impl Iterator<Item = &'static str> + Clone {
    let names = kind.answer.iter().map(|(name, _)| *name);
    names.clone().chain(names.filter(|name| *name == "cyclic").map(|_| "rate"))
}

/// A label without its article or its variable, as `error-positions` or `q` for `q(x)`.
fn plain(label: &str) -> String {
    let label = plain_text(label).to_lowercase().replace(['{', '}'], "");
    let stem = label.find('(').filter(|_| label.ends_with(')')).map_or(&*label, |at| &label[..at]);
    let stem = stem.split(" of ").next().unwrap_or(stem);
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
    if let Some((word, value)) = clause.split_once(' ')
        && word.len() > 2
        && !text::has_prose(value)
        && !value.starts_with('(')
        && let Some(field) = field_named(word, kind)
        && !PROPERTIES.iter().chain(&VERDICTS).any(|name| *name == field)
    {
        return Some((field, text::offset(clause, value)));
    }
    for (denial, field) in [("no error", "errors"), ("no remainder", "remainder")] {
        if clause.to_lowercase().starts_with(denial) {
            return Some((field_named(field, kind)?, 0));
        }
    }
    let is_stated = |name: &&'static str| {
        PROPERTIES.contains(name)
            && clause.to_lowercase().contains(*name)
            && Question { yes: name, no: "" }.answer(clause).is_some()
    };
    names(kind).find(is_stated).map(|field| (field, 0))
}

/// Puts semicolons between the fields of `q = 9 r = 2`, `x = 1 x = 2` and `(q, r) = (9, 2)`.
pub(super) fn parted(clause: &str, kind: &Kind, setting: &Setting) -> String {
    let is_field = |label: &str| label.len() < 200 && field(label, kind, setting).is_some();
    let sides = text::split(clause, &["="]);
    if let [names, values] = sides[..]
        && let [names, values] = [names, values].map(|side| text::clauses(text::unwrapped(side)))
        && names.len() > 1
        && names.len() == values.len()
        && names.iter().all(|name| is_field(name))
    {
        let fields = names.iter().zip(values).map(|(name, value)| format!("{name} = {value}"));
        return fields.collect::<Vec<_>>().join("; ");
    }
    let stem = |label: &str| label.replace(|c: char| c.is_ascii_digit() || c == '_', "");
    let follows = |label: &str| {
        is_field(sides[0]) && is_field(label)
            || text::is_name(label) && stem(label) == stem(sides[0])
    };
    let (mut parted, mut done) = (String::new(), 0);
    for side in sides.iter().take(sides.len() - 1).skip(1) {
        if let Some((value, label)) = side.rsplit_once(' ')
            && let value = value.trim_end().trim_end_matches(" with")
            && ![" and", " or"].iter().any(|word| value.ends_with(word))
            && !value.ends_with(['+', '-', '*', '/'])
            && follows(label)
        {
            parted.extend([&clause[done..text::offset(clause, value) + value.len()], "; "]);
            done = text::offset(clause, label);
        }
    }
    parted + &clause[done..]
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
    let given = found.into_iter().filter(|(_, range)| !range.is_empty());
    given.map(|(field, range)| (field, &text[range]))
}
