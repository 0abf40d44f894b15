//! Views of finite fields: their construction, powers, orders, conjugates and isomorphisms.

mod conjugates;
mod construct_field;
pub(super) mod cosets;
mod count_irreducibles;
mod cyclotomic_cosets;
mod element;
mod is_field;
mod isomorphisms;
mod minimal_polynomial;
mod order;
mod pictures;
mod polynomial_order;
mod power_table;
mod powers;
mod primality;
mod primitive_elements;
mod register;
mod row_reduction;
mod shift_register;
mod shortest_register;
mod subfields;
mod table_arithmetic;
mod trace_and_norm;

use super::prelude::*;
use crate::trace::fields::PrimePower;

pub(super) fn prime_field(field: Field) -> Ring {
    Ring::constants(field.prime_field())
}

/// The subfield with `size` elements.
pub(super) fn subfield(field: Field, size: u64) -> Formula {
    match size == field.characteristic() {
        true => prime_field(field).into(),
        false => pattern("\\mathrm{GF}(#)", size),
    }
}

/// The modulus, in x.
pub(super) fn modulus(field: Field) -> Formula {
    Formula::from(field.modulus()).in_letter(Letter::X)
}

/// The modulus at the root is 0.
pub(super) fn relation(field: Field) -> Relation {
    equation(Formula::at_root(field, &field.modulus()), 0)
}

/// What an element whose powers are taken is called: itself if it is a number or the root, beta
/// if it is the primitive element, and otherwise gamma.
pub(super) fn base_name(page: &Page, base: &Scalar) -> Formula {
    match page.extension() {
        Some(field) if *base != field.alpha() => {
            page.name(if *base == field.primitive() { "beta" } else { "gamma" }).meaning(base)
        }
        _ => as_polynomial(base),
    }
}

/// A product before it is reduced: an integer, or a polynomial in the root.
fn unreduced(page: &Page, value: &Poly) -> Formula {
    page.extension().map_or_else(|| value.into(), |field| Formula::at_root(field, value))
}

/// Each value, and after a power its polynomial.
pub(super) fn in_both_forms<'a>(
    page: &Page,
    values: impl IntoIterator<Item = &'a Scalar>,
) -> Vec<Relation> {
    let both =
        |value| chain((value, (page.notation() == Notation::Power).then(|| as_polynomial(value))));
    values.into_iter().map(both).collect()
}

/// n = the product of its prime powers.
pub(super) fn factorised(n: impl Into<Formula>, primes: &[PrimePower]) -> Relation {
    equation(
        n,
        dotted(primes.iter().map(|factor| power(factor.prime, factor.power)).collect::<Vec<_>>()),
    )
}

/// q - 1 = the number of non-zero elements.
fn group_order(field: Field) -> Relation {
    equation(minus(field.size(), 1), field.group_order())
}

/// Euler's function by its product formula.
pub(super) fn totient(n: u64, primes: &[PrimePower], value: u64) -> Relation {
    let shares: Vec<_> =
        primes.iter().map(|factor| fraction(factor.prime - 1, factor.prime)).collect();
    let formula = if primes[0].prime == n { minus(n, 1) } else { dotted((n, shares)) };
    equation(symbol("\\varphi").at(n).meaning(value), formula).equals(value)
}

/// The setting of a question that must not give a primitive element away.
pub(super) fn plain_setting(page: &Page) -> Option<View> {
    super::conventions::model(&for_answer(page, false), page.extension()?)
}

/// Unless the sheet asks for them, an answer has powers only if the working has their table, and the question names their base.
fn for_answer<'a>(page: &Page<'a>, has_table: bool) -> Page<'a> {
    let is_named = page.extension().is_some_and(|field| field.primitive() == field.alpha());
    let is_asked_for = page.exercise.task.look.notation.is_some();
    if is_asked_for || has_table && is_named { page.clone() } else { page.without_powers() }
}
