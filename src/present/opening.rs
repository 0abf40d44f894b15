//! What is said before any working: how the givens simplify, and that long values are shortened.

use super::maths::{Formula, Ink, equation};
use super::page::Exercise;
use super::{Page, View, view};

pub(super) fn views(exercise: &Exercise, page: &Page) -> Vec<View> {
    let shortened = exercise.shortened.get();
    let note = shortened.then(|| view!(page, "long-polynomials", most = Ink::MOST_TERMS));
    simplified(exercise, page).into_iter().chain(note).collect()
}

/// The question shows its givens as they were typed, so the working starts by simplifying them.
fn simplified(exercise: &Exercise, page: &Page) -> Option<View> {
    let shown = exercise.as_typed.take();
    let equations = exercise.task.as_typed.iter().filter_map(|(key, expr)| {
        let (_, value) = shown.iter().find(|(known, _)| known == key)?;
        // The reader of the sheet evaluated the expression, and the checker took that as the given.
        let typed = Formula::typed(expr, page.ring.domain).meaning(value);
        (!page.has_same_terms(&typed, value)).then(|| equation(typed, value))
    });
    let equations: Vec<_> = equations.collect();
    let passage = match (&page.ring.modulus, page.ring.domain.modulus(), page.has_letter()) {
        (Some(_), ..) => "in-quotient",
        (_, Some(_), true) => "coefficients-modulo",
        (_, Some(_), false) => "modulo",
        _ if page.extension().is_some() => "in-field",
        (.., true) => "term-by-term",
        (.., false) => "simplest",
    };
    (!equations.is_empty()).then(|| view!(page, passage, equations))
}
