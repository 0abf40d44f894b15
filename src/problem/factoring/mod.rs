//! Roots, factorisation and irreducibility.

mod factor;
mod irreducible;
mod irreducibles;
mod roots;

pub(crate) use factor::{Factor, FactorAnswer, RepeatedFactor};
pub(crate) use irreducible::{Irreducible, IrreducibleAnswer, IrreducibleMethod};
pub(crate) use irreducibles::{Irreducibles, IrreduciblesAnswer, IrreduciblesMethod};
pub(crate) use roots::{Roots, RootsAnswer, RootsMethod};

use super::{Key, Keys, Read, Shape};
use crate::algebra::{Domain, Poly, Ring};
use crate::notation::Printer;

const F: Key = Key::required("f", Shape::Maths, "The polynomial");
const FACTORIAL_RING: Key =
    Key::required("ring", Shape::Maths, "`Z[x]`, or the polynomials over a field");

fn name(ring: &Ring) -> String {
    Printer::canonical(ring).ring(ring)
}

/// Reads a ring K\[x\].
fn polynomial_ring(keys: &Keys) -> Read<Ring> {
    let ring = keys.ring()?;
    let cause = format!("this needs a ring of polynomials, and {} is not one", name(&ring));
    let fix = match ring.letter {
        Some(_) => format!(
            "use `{}`, or for polynomials over a finite field write `GF(q, modulus)[x]`",
            name(&Ring { modulus: None, ..ring.clone() })
        ),
        None => format!("write `{}[x]`", name(&ring)),
    };
    keys.require(ring.dimension().is_none(), "ring", cause, fix)?;
    Ok(ring)
}

/// Reads a ring of polynomials in which factorisation is unique.
fn factorial_ring(keys: &Keys) -> Read<Ring> {
    let ring = polynomial_ring(keys)?;
    let (cause, fix) = match ring.domain {
        Domain::BigModular(_) => {
            ("this modulus is past the limit of 2^64 on a prime".to_owned(), "use a smaller prime")
        }
        Domain::Integers
        | Domain::Rationals
        | Domain::Reals
        | Domain::Complex
        | Domain::Words(_) => (
            format!("this needs a field or Z, and the modulus of {} is not prime", name(&ring)),
            "use a prime modulus, or `GF(q)[x]` for the field of q elements, or the kind `roots`",
        ),
    };
    keys.require(ring.domain.is_field() || ring.domain == Domain::Integers, "ring", cause, fix)?;
    Ok(ring)
}

/// Reads `f`. Nested square roots can hide a zero, which would make the degree wrong.
fn polynomial(keys: &Keys, ring: &Ring) -> Read<Poly> {
    let f = keys.element("f", ring)?;
    let plain = f.terms().all(|(_, c)| c.as_radical().is_none() || c.inverse().is_some());
    let cause = "a coefficient mixes square roots that depend on each other";
    keys.require(plain, "f", cause, "simplify its nested square roots")?;
    Ok(f)
}
