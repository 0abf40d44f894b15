//! Finds the fields in a text such as `q = x + 1, r = 2`.

use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::plain_text;
use crate::problem::{AnswerField, Kind, Stated};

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
/// A label without its article or its variable, as `error-positions` or `q` for `q(x)`.
fn plain(label: &str) -> String {
    let label = plain_text(label).to_lowercase().replace(['{', '}'], "");
    let stem = label.find('(').filter(|_| label.ends_with(')')).map_or(&*label, |at| &label[..at]);
    let stem = stem.split(" of ").next().unwrap_or(stem);
    stem.trim().trim_start_matches("the ").replace([' ', '_'], "-")
}

pub(crate) fn field_named(label: &str, kind: &Kind) -> Option<&'static str> {
    let label = plain(label);
    let is_alias =
        |field: &&AnswerField| field.aliases.split_whitespace().any(|alias| alias == label);
    let named = kind.answer.iter().find(|field| field.name == label);
    named.or_else(|| kind.answer.iter().find(is_alias)).map(|field| field.name)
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
        && kind.states(field, Stated::Value)
    {
        return Some((field, text::offset(clause, value)));
    }
    let lower = clause.to_lowercase();
    let is_denied =
        |field: &&AnswerField| field.denial.is_some_and(|words| lower.starts_with(words));
    let is_stated = |field: &&AnswerField| {
        field.stated == Stated::Property
            && lower.contains(field.name)
            && Question { yes: field.name, no: "" }.answer(clause).is_some()
    };
    let denied = kind.answer.iter().find(is_denied);
    denied.or_else(|| kind.answer.iter().find(is_stated)).map(|field| (field.name, 0))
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

/// Puts a semicolon before the second label of `Quotient: x Remainder: 2`.
pub(super) fn before_labels(typed: &str, kind: &Kind, setting: &Setting) -> String {
    let pieces = typed.split_inclusive(':').enumerate().map(|(index, piece)| {
        match piece.strip_suffix(':').and_then(|rest| rest.trim_end().rsplit_once(' ')) {
            Some((value, label))
                if index > 0
                    && !value.trim().is_empty()
                    && label.len() < 200
                    && field(label, kind, setting).is_some() =>
            {
                format!("{}; {label}:", text::unpunctuated(value).trim_end_matches(" and"))
            }
            _ => piece.to_owned(),
        }
    });
    pieces.collect()
}
