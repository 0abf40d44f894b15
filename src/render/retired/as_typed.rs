//! A question shows its givens as the author typed them, and its working starts by simplifying them.

use tera::{Context, Value};

use super::session::Session;
use crate::algebra::Ring;
use crate::notation::typeset;
use crate::present::Section;
use crate::render::sections::Sections;
use crate::report::Diagnostic;
use crate::sheet::Task;

pub(super) fn restore(
    session: &Session,
    task: &Task,
    ring: &Ring,
    context: &Context,
    sections: &mut Sections,
) -> Result<(), Diagnostic> {
    let mut equations = Vec::new();
    for (key, expr, _) in &task.as_typed {
        let typed = typeset(ring, &session.printed, || Value::from_serializable(expr)).to_string();
        let Some(simple) =
            context.get("given").and_then(|given| given.get_from_path(key)?.as_str())
        else {
            continue;
        };
        let simple = &*session.printed.complete(simple, false);
        let statement = sections.get_mut(Section::Statement);
        let place = only_place(statement, simple);
        if let Some(at) = place {
            statement.replace_range(at..at + simple.len(), &typed);
        }
        if (place.is_some() || task.statement.is_some()) && terms(&typed) != terms(simple) {
            equations.push(format!("{typed} = {simple}"));
        }
    }
    if !equations.is_empty() {
        let mut context = Context::new();
        context.insert("equations", &equations);
        sections
            .get_mut(Section::Working)
            .insert_str(0, &(session.run("snippets/as-typed.md", context)? + "\n"));
    }
    Ok(())
}

/// Where a value stands as a whole formula or a whole side of one, if it does so just once.
fn only_place(statement: &str, value: &str) -> Option<usize> {
    let stands_alone = |&at: &usize| {
        let (before, after) = (&statement[..at], &statement[at + value.len()..]);
        let between = |open: &str, close: &str| before.ends_with(open) && after.starts_with(close);
        let pairs =
            [("$", "$"), ("= ", "$"), ("$(", ")"), ("\\equiv ", " \\pmod"), ("\\pmod{", "}")];
        pairs.iter().any(|(open, close)| between(open, close))
    };
    let mut places = statement.match_indices(value).map(|(at, _)| at).filter(stands_alone);
    places.next().filter(|_| places.next().is_none())
}

/// The terms in a fixed order, since merely reordering them needs no remark.
fn terms(latex: &str) -> Vec<String> {
    let mut terms: Vec<_> = latex.replace(" - ", " + -").split(" + ").map(str::to_owned).collect();
    terms.sort();
    terms
}
