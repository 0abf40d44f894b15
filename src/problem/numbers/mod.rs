//! Integers and their units, Gaussian and quadratic integers, and algebraic numbers.

mod algebraic_number;
mod diophantine;
mod discrete_log;
mod factor_gaussian;
mod factor_integer;
mod irreducible_quadratic;
mod prime_integer;
mod primitive_roots;
mod rsa;
mod totient;
mod unit_order;

pub(crate) use algebraic_number::AlgebraicNumber;
pub(crate) use diophantine::{Diophantine, DiophantineAnswer};
pub(crate) use discrete_log::{DiscreteLog, DiscreteLogAnswer, LogMethod};
pub(crate) use factor_gaussian::{FactorGaussian, FactorGaussianAnswer};
pub(crate) use factor_integer::{FactorInteger, FactorMethod};
pub(crate) use irreducible_quadratic::IrreducibleQuadratic;
pub(crate) use prime_integer::PrimeInteger;
pub(crate) use primitive_roots::PrimitiveRoots;
pub(crate) use rsa::{Rsa, RsaAnswer};
pub(crate) use totient::{Totient, TotientAnswer};
pub(crate) use unit_order::{UnitOrder, UnitOrderAnswer};

use dashu_base::UnsignedAbs;

use super::{Keys, Read, Refusal};
use crate::algebra::{Domain, Poly, Ring};

fn integers() -> Ring {
    Ring::constants(Domain::Integers)
}

/// Whether the exercise has a ring that passes the test.
fn has_ring(keys: &Keys, test: impl Fn(&Ring) -> bool) -> bool {
    keys.peek(Keys::ring).is_some_and(|ring| test(&ring))
}

/// Whether `ring` stands in place of `field`. One that is inherited beside a field is for other parts.
fn has_ring_for_field(keys: &Keys) -> bool {
    matches!((keys.depth("ring"), keys.depth("field")), (Some(_), None) | (Some(0), Some(1..)))
}

/// Reads a ring Z_n, with n below 2^64.
fn residue_ring(keys: &Keys) -> Read<Ring> {
    let ring = keys.ring()?;
    let is_residues =
        ring.letter.is_none() && ring.domain.size().is_some() && !ring.domain.is_extension();
    let cause = "here `ring` must be Z_n, with n below the limit of 2^64";
    keys.require(
        is_residues,
        "ring",
        cause,
        "use a ring such as `Z_20`, or give a finite field as `field`",
    )?;
    Ok(ring)
}

/// Reads `f` in Z or Z\[√d\], with its absolute value or that of its norm, which must be factored.
fn small_number(keys: &Keys, ring: &Ring) -> Read<(Poly, u64)> {
    let f = keys.element("f", ring)?;
    let (size, what) = match ring.is_integers() {
        true => (f.leading().to_integer().expect("it is in Z"), "number"),
        false => (ring.norm(&f), "number's norm"),
    };
    let cause = format!("this {what} is past the limit of 2^64 on the integers that are factored");
    let refusal = |_| keys.refuse(Refusal::at("f", cause, "use a smaller number"));
    Ok((f, size.unsigned_abs().try_into().map_err(refusal)?))
}

fn forbid_zero(keys: &Keys, f: &Poly) -> Read<()> {
    keys.require(!f.is_zero(), "f", "zero has no factorisation", "give a non-zero number")
}
