//! What a reader must be told about the ring, on any topic.

use super::maths::{Formula, Relation, definition, equation, pattern, power};
use super::{Page, View, view};
use crate::algebra::{Field, Letter, Ring};
use crate::notation::Notation;

/// Says which model of GF(p^k) is meant, and how its elements are written.
pub(super) fn model(page: &Page, field: Field) -> Option<View> {
    let prime_field = Ring::constants(field.prime_field());
    let modulus = Formula::from(field.modulus()).in_letter(Letter::X);
    let quotient = pattern("#[x]/\\langle # \\rangle", (prime_field, modulus));
    let primitive = field.primitive();
    let has_own_base = page.notation() == Notation::Power
        && primitive != field.alpha()
        && field.logarithm(&primitive).is_some();
    let notation = match has_own_base {
        true => Some(view!(
            page,
            "power",
            base = definition(page.name("beta"), as_polynomial(primitive))
        )),
        false => notation(page, field),
    };
    let model = definition(field, quotient);
    (field.degree() > 1).then(|| view!(page, "field", model, notation))
}

/// Says how the page writes elements, unless that is plain to see.
pub(super) fn notation(page: &Page, field: Field) -> Option<View> {
    match page.notation() {
        Notation::Power | Notation::Polynomial => None,
        Notation::Vector => Some(view!(page, "vector")),
        Notation::Integer => Some(view!(page, "integer", p = field.characteristic())),
        Notation::Hex => Some(view!(page, "hex", byte = field.alpha())),
    }
}

/// Ends a sentence that starts a calculation, by saying how coefficients behave.
pub(super) fn arithmetic(page: &Page) -> Option<View> {
    ending(page, ["modulo", "in-field"])
}

/// The same, for a sentence that has spoken of the coefficients already.
pub(super) fn terse_arithmetic(page: &Page) -> Option<View> {
    ending(page, ["working-modulo", "working-in-field"])
}

fn ending(page: &Page, [modulo, in_field]: [&'static str; 2]) -> Option<View> {
    page.ring.letter?;
    match page.extension() {
        Some(field) => Some(view!(page, in_field, reduction = reduction(page, field))),
        None => page.ring.domain.modulus().map(|_| view!(page, modulo)),
    }
}

/// The field's root by its symbol, in any notation.
pub(super) fn root(page: &Page, field: Field) -> Formula {
    page.name("alpha").meaning(field.alpha())
}

/// alpha^k as a polynomial of lower degree, in GF(p^k).
pub(super) fn reduction(page: &Page, field: Field) -> Relation {
    let degree = field.degree();
    equation(power(root(page, field), degree), as_polynomial(field.alpha().pow(degree)))
}

/// An element of a field as a polynomial in the root, in any notation.
pub(super) fn as_polynomial(element: impl Into<Formula>) -> Formula {
    element.into().in_notation(Notation::Polynomial)
}
