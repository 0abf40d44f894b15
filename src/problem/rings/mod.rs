//! Arithmetic in rings, and what Euclid's algorithm gives.

mod congruence;
mod divide;
mod euclid;
mod evaluate;
mod interpolate;
mod plan;
mod structure;

pub(crate) use congruence::{Congruence, Crt, CrtMethod, Inverse};
pub(crate) use divide::{Divide, DivideMethod};
pub(crate) use euclid::{Bezout, BezoutMethod, Gcd};
pub(crate) use evaluate::{Evaluate, EvaluateMethod};
pub(crate) use interpolate::Interpolate;
pub(crate) use plan::Instruction;
pub(crate) use structure::{Elements, Units};

use super::{Key, Keys, Read, Shape};
use crate::algebra::Ring;
use crate::notation::Printer;

const ANY_RING: Key = Key::required("ring", Shape::Maths, "Any ring");
const EUCLIDEAN_RING: Key =
    Key::required("ring", Shape::Maths, "`Z`, or the polynomials over a field");

fn name(ring: &Ring) -> String {
    Printer::canonical(ring).ring(ring)
}

/// Reads a ring in which Euclid's algorithm works.
fn euclidean_ring(keys: &Keys) -> Read<Ring> {
    let ring = keys.ring()?;
    let cause = format!(
        "Euclid's algorithm needs Z or the polynomials over a field, and {} is neither",
        name(&ring)
    );
    let fix = match ring.domain.modulus() {
        Some(n) if u64::try_from(&n).is_err() => "use a prime below the limit of 2^64",
        _ => "use a ring such as `Z`, `Q[x]` or `Z_5[x]`",
    };
    keys.require(ring.is_euclidean(), "ring", cause, fix)?;
    Ok(ring)
}
