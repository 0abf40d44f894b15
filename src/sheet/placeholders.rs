//! `<< f >>` in an author's prose, which stands for the given of that name.

use std::ops::Range;

use serde_json::Value;

use super::exercise::Reader;
use super::names::Symbols;
use super::{Body, Exercise, Prose, Task};
use crate::notation::{Printed, Style, typeset};
use crate::problem::{Place, Refusal};
use crate::report::suggestion;

/// Each placeholder's bytes, and the name inside it.
fn placeholders(text: &str) -> impl Iterator<Item = (Range<usize>, &str)> {
    text.match_indices("<<").filter_map(|(start, _)| {
        let inside = text[start + 2..].split(['>', '<', '\n']).next()?;
        let (name, end) = (inside.trim(), start + 2 + inside.len());
        let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.bytes().all(|c| c.is_ascii_alphanumeric() || b"-_".contains(&c));
        (is_name && text[end..].starts_with(">>")).then_some((start..end + 2, name))
    })
}

pub(crate) fn without_placeholders(text: &str) -> String {
    let (mut out, mut done) = (String::new(), 0);
    for (span, _) in placeholders(text) {
        out.extend([&text[done..span.start], " "]);
        done = span.end;
    }
    out + &text[done..]
}

/// The givens of a task as LaTeX, by name.
fn givens(task: &Task) -> Vec<(String, String)> {
    let Body::Computed(problem) = &task.body else {
        return Vec::new();
    };
    let notation = task.look.notation.unwrap_or(problem.notation());
    let Symbols { roots: [(_, root), (_, primitive), ..], .. } =
        task.look.names.symbols(&problem.ring());
    let printed = Printed::new(Style::new(notation, root, primitive));
    let Value::Object(mut keys) =
        typeset(&problem.ring(), &printed, || crate::verify::saved::given_keys(problem))
    else {
        return Vec::new();
    };
    if let Some(Value::Object(names)) = keys.shift_remove("let") {
        keys.extend(names);
    }
    keys.into_iter()
        .map(|(name, value)| {
            (name.clone(), printed.complete(&latex(&name, &value), false).into_owned())
        })
        .collect()
}

fn latex(key: &str, value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Null => "?".into(),
        Value::Array(items) => {
            let items: Vec<String> = items.iter().map(|item| latex("", item)).collect();
            match ["word", "message"].contains(&key) {
                true if items.iter().all(|symbol| symbol.len() == 1) => items.concat(),
                true => format!("({})", items.join(", ")),
                false => items.join(", "),
            }
        }
        Value::Object(ring_or_field) => {
            ring_or_field.get("name").map_or(String::new(), |name| latex("", name))
        }
        Value::Bool(_) | Value::Number(_) => value.to_string(),
    }
}

/// Whether the end of a text is inside maths.
fn in_maths(text: &str) -> bool {
    let dollars = text.replace("\\$", "").replace("$$", "$").matches('$').count();
    let open =
        |opener: &str, closer: &str| text.matches(opener).count() > text.matches(closer).count();
    dollars % 2 == 1 || open("\\(", "\\)") || open("\\[", "\\]")
}

impl Reader<'_> {
    /// A part's prose sees its own givens first, and then those of the other parts.
    pub(super) fn fill_placeholders(&mut self, exercise: &mut Exercise) {
        let prose = exercise.statement.iter().chain(exercise.tasks.iter().flat_map(Task::prose));
        if prose.flat_map(|prose| placeholders(&prose.text)).count() == 0 {
            return;
        }
        let givens: Vec<_> = exercise.tasks.iter().map(givens).collect();
        exercise.statement.iter_mut().for_each(|prose| self.fill(prose, &givens.concat()));
        for (task, own) in exercise.tasks.iter_mut().zip(&givens) {
            let written =
                if let Body::Written(solution) = &mut task.body { Some(solution) } else { None };
            let prose =
                [task.statement.as_mut(), task.hint.as_mut(), task.remark.as_mut(), written];
            prose
                .into_iter()
                .flatten()
                .for_each(|prose| self.fill(prose, &[own.clone(), givens.concat()].concat()));
        }
    }

    fn fill(&mut self, prose: &mut Prose, givens: &[(String, String)]) {
        let (mut out, mut done) = (String::new(), 0);
        for (span, name) in placeholders(&prose.text) {
            let Some((_, value)) = givens.iter().find(|(known, _)| known == name) else {
                let known: Vec<&str> = givens.iter().map(|(name, _)| name.as_str()).collect();
                let fix = if known.is_empty() {
                    "write the value out".into()
                } else {
                    suggestion(name, &known)
                };
                self.refuse(Refusal::new(
                    Place::Span(prose.entry.locate(span)),
                    format!("this exercise has no given `{name}`"),
                    fix,
                ));
                continue;
            };
            let (before, after) = (&prose.text[..span.start], &prose.text[span.end..]);
            // Inside maths, a space keeps a command's name from running into a letter.
            let edge = |touches_letter: bool| {
                if !in_maths(before) {
                    "$"
                } else if touches_letter {
                    " "
                } else {
                    ""
                }
            };
            let (open, close) = (
                edge(before.ends_with(char::is_alphabetic)),
                edge(after.starts_with(char::is_alphabetic)),
            );
            out.extend([&before[done..], open, value, close]);
            done = span.end;
        }
        if done > 0 {
            prose.text = out + &prose.text[done..];
            // The text no longer lines up with the source.
            prose.entry.verbatim_at = None;
        }
    }
}
