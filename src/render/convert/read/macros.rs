//! Expands an author's macros. The result is vetted like any other maths, so a macro can do nothing
//! that its author could not have typed.

use std::collections::HashMap;

use crate::sheet::markup::{Definition, command, group};

const MOST_EXPANSIONS: usize = 2000;
/// How many bytes a formula may grow by.
const MOST_GROWTH: usize = 20_000;

#[derive(Debug)]
pub(super) struct Macros(HashMap<String, Vec<Definition>>);

impl Macros {
    /// The definitions' offsets are their places in the author's file.
    pub(super) fn new(mut definitions: Vec<Definition>) -> Self {
        // These let a macro work outside maths too, and mean nothing inside.
        let built_in =
            [("ensuremath", 1, "{#1}"), ("xspace", 0, "")].map(|(name, arguments, body)| {
                Definition {
                    name: name.into(),
                    arguments,
                    body: body.into(),
                    ..Definition::default()
                }
            });
        definitions.sort_by_key(|definition| definition.offset);
        let mut by_name = HashMap::<_, Vec<_>>::new();
        for definition in built_in.into_iter().chain(definitions) {
            let earlier = by_name.entry(definition.name.clone()).or_default();
            if earlier.is_empty() || !definition.yields {
                earlier.push(definition);
            }
        }
        Self(by_name)
    }

    /// The last definition before a place, or else the first after it.
    fn find(&self, name: &str, place: usize) -> Option<&Definition> {
        let all = self.0.get(name)?;
        all.get(all.partition_point(|definition| definition.offset <= place).saturating_sub(1))
    }

    pub(super) fn expand(&self, latex: &str, place: usize) -> Result<String, String> {
        let (mut text, mut at, mut expansions) = (without_comments(latex), 0, 0);
        while let Some(found) = text[at..].find('\\') {
            at += found;
            let Some((name, rest)) = command(&text[at..]) else {
                at = text.ceil_char_boundary(at + 2);
                continue;
            };
            let Some(definition) = self.find(name, place) else {
                at += 1 + name.len();
                continue;
            };
            expansions += 1;
            let used = used(definition, rest)?;
            let Some((body, rest)) = used
                .filter(|_| expansions <= MOST_EXPANSIONS)
                .filter(|(body, rest)| at + body.len() + rest.len() <= latex.len() + MOST_GROWTH)
            else {
                return Err(format!(
                    "`\\{name}` expands without end, or too far; check that it is not defined by itself"
                ));
            };
            let mut expanded = text[..at].to_owned();
            // A script takes all that its macro stands for.
            let is_script = expanded.trim_end().ends_with(['^', '_']) && !body.starts_with('{');
            join(&mut expanded, &if is_script { format!("{{{body}}}") } else { body });
            join(&mut expanded, rest);
            text = expanded;
        }
        Ok(text)
    }
}

/// The body of a macro with the arguments that start `rest`, and what follows them. It is `None` if
/// the body grows too long.
fn used<'a>(
    definition: &'a Definition,
    mut rest: &'a str,
) -> Result<Option<(String, &'a str)>, String> {
    let Definition { name, arguments: count, default, body, starred, .. } = definition;
    if *starred {
        rest = rest.trim_start_matches('*');
        rest = group(rest, '[').map_or(rest, |(_size, rest)| rest);
    }
    let mut arguments = Vec::new();
    for index in 0..*count {
        let found = match default {
            Some(default) if index == 0 => group(rest, '[').or(Some((default, rest))),
            _ => group(rest, '{').or_else(|| token(rest.trim_start())),
        };
        let argument;
        (argument, rest) = found.ok_or_else(|| {
            format!("`\\{name}` lacks an argument; it takes {count}, each in braces")
        })?;
        arguments.push(argument);
    }
    let (body, mut out) = (without_comments(body), String::new());
    let mut pieces = body.split('#');
    out += pieces.next().unwrap_or_default();
    for piece in pieces {
        let number = piece.chars().next().and_then(|digit| digit.to_digit(10));
        match number.and_then(|number| arguments.get((number as usize).checked_sub(1)?)) {
            Some(argument) if !out.ends_with('\\') => {
                join(&mut out, argument);
                join(&mut out, &piece[1..]);
            }
            _ => out.extend(["#", piece]),
        }
        if out.len() > MOST_GROWTH {
            return Ok(None);
        }
    }
    Ok(Some((out, rest)))
}

/// An argument without braces.
fn token(text: &str) -> Option<(&str, &str)> {
    let first = text.chars().next().filter(|first| !"{}&".contains(*first))?;
    Some(text.split_at(match command(text) {
        Some((name, _)) => 1 + name.len(),
        None => text.ceil_char_boundary(if first == '\\' { 2 } else { 1 }),
    }))
}

/// Adds text without letting its first letters become part of a command's name.
fn join(out: &mut String, next: &str) {
    let is_letter = |letter: char| letter.is_ascii_alphabetic();
    if next.starts_with(is_letter)
        && out.ends_with(is_letter)
        && out.trim_end_matches(is_letter).ends_with('\\')
    {
        out.push(' ');
    }
    out.push_str(next);
}

/// A `%` starts a comment if its line ends within the formula. Otherwise it is a per cent sign.
fn without_comments(latex: &str) -> String {
    let line = |line: &str| {
        let mut escaped = false;
        let start = line.find(|letter| {
            let starts = letter == '%' && !escaped;
            escaped = letter == '\\' && !escaped;
            starts
        });
        match start.map(|start| line.split_at(start)) {
            Some((kept, comment)) if line.ends_with('\n') => {
                let is_sign = kept.ends_with(|c: char| c.is_ascii_digit()) && comment.trim() == "%";
                format!("{kept}{}\n", if is_sign { "\\%" } else { "" })
            }
            _ => line.to_owned(),
        }
    };
    latex.split_inclusive('\n').map(line).collect()
}
