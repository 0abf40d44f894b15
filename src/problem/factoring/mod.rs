//! Roots, factorisation and irreducibility.

mod factor;
mod irreducible;
mod irreducibles;
mod roots;

pub(crate) use factor::{Factor, FactorAnswer, RepeatedFactor};
pub(crate) use irreducible::{Irreducible, IrreducibleAnswer, IrreducibleMethod};
pub(crate) use irreducibles::{Irreducibles, IrreduciblesAnswer, IrreduciblesMethod};
pub(crate) use roots::{Roots, RootsAnswer, RootsMethod};

use super::supported::name;
use super::{Key, Keys, Read, Shape};
use crate::algebra::{Domain, Poly, Ring};

const F: Key = Key::required("f", Shape::Maths, "The polynomial");
const FACTORIAL_RING: Key =
    Key::required("ring", Shape::Maths, "`Z`, `Z[i]`, `Z[x]`, or the polynomials over a field");

/// Reads a ring of polynomials in which factorisation is unique.
fn factorial_ring(keys: &Keys) -> Read<Ring> {
    let factors = |ring: &Ring| {
        ring.dimension().is_none() && (ring.domain.is_field() || ring.domain == Domain::Integers)
    };
    keys.ring_that(
        factors,
        "looks for factors only in Z, Z[i] and the polynomials over Z or a field",
    )
}

/// Reads `f`. Nested square roots can hide a zero, which would make the degree wrong.
fn polynomial(keys: &Keys, ring: &Ring) -> Read<Poly> {
    let f = keys.element("f", ring)?;
    let plain = f.terms().all(|(_, c)| c.as_radical().is_none() || c.inverse().is_some());
    let cause = "a coefficient mixes square roots that depend on each other";
    keys.require(plain, "f", cause, "simplify its nested square roots")?;
    Ok(f)
}
