//! What is said before any working: how the givens simplify, and that long values are shortened.

use super::fields::base_name;
use super::page::Exercise;
use super::prelude::*;

pub(super) fn views(exercise: &Exercise, page: &Page) -> Vec<View> {
    let shortened = exercise.shortened.get();
    let note = shortened.then(|| view!(page, "long-polynomials", most = Ink::MOST_TERMS));
    [
        modulus_simplified(exercise, page),
        simplified(exercise, page),
        table_of_powers(exercise, page),
        note,
    ]
    .into_iter()
    .flatten()
    .collect()
}

/// The question shows its givens as they were typed, so the working starts by simplifying them.
fn simplified(exercise: &Exercise, page: &Page) -> Option<View> {
    let shown = exercise.as_typed.take();
    let typed =
        exercise.task.as_typed.iter().filter(|(key, _, value)| {
            shown.iter().any(|(known, same)| known == key && same == value)
        });
    let equations = typed.filter_map(|(_, expr, value)| {
        // The reader of the sheet evaluated the expression, and the checker took that as the given.
        let typed = Formula::typed(expr, page.ring.domain).meaning(value);
        (!page.has_same_terms(&typed, value)).then(|| equation(typed, value))
    });
    let equations: Vec<_> = equations.collect();
    let passage = match (&page.ring.modulus, page.ring.domain.modulus(), page.has_letter()) {
        _ if page.ring.is_quadratic() => "simplest",
        (Some(_), ..) => "in-quotient",
        (_, Some(_), true) => "coefficients-modulo",
        (_, Some(_), false) => "modulo",
        _ if page.extension().is_some() => "in-field",
        (.., true) => "term-by-term",
        (.., false) => "simplest",
    };
    (!equations.is_empty()).then(|| view!(page, passage, equations))
}

pub(super) fn apology(page: &Page) -> View {
    view!(page, "unmet")
}

pub(super) fn with_check(page: &Page, working: View, check: Option<View>) -> View {
    view!(page, "working", working, check)
}

/// Sums of powers cannot be followed without a table, so a working in that notation starts with one.
fn table_of_powers(exercise: &Exercise, page: &Page) -> Option<View> {
    let is_needed =
        page.has_powers() && page.has_letter() && !page.brief() && !exercise.has_table.get();
    let field = page.extension().filter(|field| is_needed && field.size() <= 64)?;
    let (base, plain) = (base_name(page, &field.primitive()), &page.without_powers());
    if let Some(place) = page
        .cite("powers", &(field.primitive(), None::<Notation>))
        .or_else(|| page.earlier("short table", field))
    {
        return Some(view!(page, "table-cited", base, place));
    }
    let row = |k: u64| {
        Some(row![plain; power(&base, k), entry(field.primitive().pow(k), power(&base, k))])
    };
    let rows = table((0..field.group_order()).map(row));
    Some(view!(
        page,
        "table",
        base,
        reduction = reduction(page, field),
        period = equation(power(&base, field.group_order()), 1),
        rows
    ))
}

/// The ring's name has its modulus as it was typed, and the working has it reduced.
fn modulus_simplified(exercise: &Exercise, page: &Page) -> Option<View> {
    let (_, expr, value) = exercise
        .task
        .as_typed
        .iter()
        .find(|(key, _, value)| *key == "ring" && page.ring.modulus.as_ref() == Some(value))?;
    let typed = Formula::typed(expr, page.ring.domain).meaning(value);
    (!page.has_same_terms(&typed, value))
        .then(|| view!(&page.without_modulus(), "modulus", equation = equation(typed, value)))
}
