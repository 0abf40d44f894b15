//! The choice of an argument over a finite field.

use super::cantor_zassenhaus::{distinct_degree, root_gcd};
use super::coset_split::by_cosets;
use super::identities::{Squares, discriminant, quadratic_formula, two_squares};
use super::identities::{completed_square, grouping};
use super::rabin::{Powers, rabin};
use super::split::{pth_power, split};
use super::square_free::square_free;
use super::trial::{HAND_DIVISIONS, HAND_ELEMENTS, all_values, found_roots, trial_division};
use super::{Aim, degree, quotient};
use crate::algebra::{Poly, Ring};
use crate::problem::Theorem;
use crate::solve::choice::allows;
use crate::trace::factoring::{Argument, Power, Reason, Value};

/// Past this degree an identity only starts a long chain of small steps.
const MOST_SPOTTED: usize = 8;

/// For a polynomial of degree 2 or more with a constant term.
pub(super) fn best(ring: &Ring, f: &Poly, aim: Aim) -> Argument {
    let spotted = degree(f) <= MOST_SPOTTED && ring.domain.characteristic() != Some(2);
    let squares = || two_squares(f, Squares::Residues).filter(|_| spotted);
    let at_sight = || by_cosets(ring, f).or_else(squares);
    let powers = allows(Theorem::PTH_POWERS).then(|| pth_power(f)).flatten();
    if let Some(split) = powers.or_else(|| (aim == Aim::AllFactors).then(at_sight)?) {
        return split.into();
    }
    let values = all_values(f, HAND_ELEMENTS);
    if let Some(argument) = values.as_ref().and_then(|values| by_values(ring, f, values, aim)) {
        return argument;
    }
    if spotted {
        if let Some(split) = squares()
            .or_else(|| quadratic_formula(f, Squares::Residues))
            .or_else(|| completed_square(f, Squares::Residues))
        {
            return split.into();
        }
        if let Some(discriminant) = (degree(f) == 2).then(|| discriminant(f))
            && discriminant.pow(ring.domain.size().expect("the field is finite") / 2)
                == -ring.domain.one()
        {
            return Argument::Discriminant { discriminant, is_square: false };
        }
    }
    if let Some(split) = grouping(f) {
        return split.into();
    }
    values
        .and_then(|values| by_division(ring, f, values, HAND_DIVISIONS, aim))
        .unwrap_or_else(|| by_powers(ring, f, aim))
}

/// Settles a polynomial that has a root, or has degree 2 or 3.
pub(super) fn by_values(ring: &Ring, f: &Poly, values: &[Value], aim: Aim) -> Option<Argument> {
    match found_roots(ring, f, None, values, aim) {
        Some(split) => Some(split.into()),
        None => (degree(f) < 4).then(|| Argument::NoRoots { values: values.to_vec() }),
    }
}

/// The same in a field too large for a table of values.
pub(super) fn by_root_gcd(ring: &Ring, f: &Poly) -> Option<Argument> {
    let (search, linears) = root_gcd(ring, f);
    if linears.is_empty() {
        return (degree(f) < 4).then_some(Argument::RootGcd(search));
    }
    let pieces = linears.into_iter().chain([quotient(f, &search.common.gcd)]);
    Some(split(f, Reason::RootGcd(search), pieces.map(Power::once)).into())
}

/// For a polynomial whose `values` show that it has no root.
pub(super) fn by_division(
    ring: &Ring,
    f: &Poly,
    values: Vec<Value>,
    most: usize,
    aim: Aim,
) -> Option<Argument> {
    let (trial, pieces) = trial_division(ring, f, values, most, aim)?;
    Some(match pieces.len() {
        1 => Argument::TrialDivision(trial),
        _ => split(f, Reason::TrialDivision(trial), pieces).into(),
    })
}

fn by_powers(ring: &Ring, f: &Poly, aim: Aim) -> Argument {
    if let Some(split) = pth_power(f).or_else(|| square_free(ring, f)) {
        return split.into();
    }
    if degree(f) < 4 {
        return by_root_gcd(ring, f).expect("roots settle a quadratic or cubic");
    }
    let mut powers = Powers::modulo(f);
    match distinct_degree(ring, f, &mut powers, aim) {
        split if split.parts.len() > 1 => split.into(),
        _ => Argument::RabinPasses { test: rabin(ring, f, &mut powers) },
    }
}
