//! Arithmetic in rings, and what Euclid's algorithm gives.

mod bezout;
mod congruence;
mod crt;
mod divide;
mod elements;
mod evaluate;
mod gcd;
mod interpolate;
mod inverse;
mod plan;
mod units;

pub(crate) use bezout::{Bezout, BezoutAnswer, BezoutMethod};
pub(crate) use congruence::{Congruence, CongruenceAnswer};
pub(crate) use crt::{Crt, CrtMethod};
pub(crate) use divide::{Divide, DivideAnswer, DivideMethod};
pub(crate) use elements::{Elements, ElementsAnswer};
pub(crate) use evaluate::{Evaluate, EvaluateAnswer, EvaluateMethod};
pub(crate) use gcd::{Gcd, GcdAnswer};
pub(crate) use interpolate::{Interpolate, InterpolateAnswer};
pub(crate) use inverse::{Inverse, InverseAnswer};
pub(crate) use plan::Instruction;
pub(crate) use units::{Units, UnitsAnswer};

use super::supported::name;
use super::{Key, Keys, Read, Shape};
use crate::algebra::{Poly, Ring};

const ANY_RING: Key = Key::required("ring", Shape::Maths, "Any ring");
const EUCLIDEAN_RING: Key =
    Key::required("ring", Shape::Maths, "`Z`, `Z[i]`, or the polynomials over a field");
const CONGRUENCE_RING: Key =
    Key::required("ring", Shape::Maths, "`Z`, or the polynomials over a field");

/// Nested square roots can hide a zero, so a kind that turns on what is zero cannot take them.
fn forbid_nested_roots<'a>(
    keys: &Keys,
    key: &'static str,
    values: impl IntoIterator<Item = &'a Poly>,
) -> Read<()> {
    keys.require(
        !values.into_iter().any(Poly::has_nested_roots),
        key,
        "a square root lies under another, which can hide a zero from this kind of exercise",
        "use square roots only of rational numbers, or use the kind `evaluate`",
    )
}

/// Reads an element that has no nested square roots.
fn plain_element(keys: &Keys, key: &'static str, ring: &Ring) -> Read<Poly> {
    let element = keys.element(key, ring)?;
    forbid_nested_roots(keys, key, [&element]).map(|()| element)
}

/// Reads a ring in which Euclid's algorithm works.
fn euclidean_ring(keys: &Keys) -> Read<Ring> {
    let offer = "runs Euclid's algorithm only in Z, Z[i] and the polynomials over a field";
    keys.ring_that(Ring::is_euclidean, offer)
}

fn congruence_ring(keys: &Keys) -> Read<Ring> {
    let offer = "solves congruences only in Z and in the polynomials over a field";
    keys.ring_that(|ring| ring.is_euclidean() && !ring.is_gaussian(), offer)
}
