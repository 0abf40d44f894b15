//! Finite fields: their construction, powers, orders, conjugates and isomorphisms.

mod conjugates;
mod construct_field;
mod count_irreducibles;
mod cyclotomic_cosets;
mod element;
mod is_field;
mod isomorphisms;
mod minimal_polynomial;
mod order;
mod polynomial_order;
mod power_table;
mod primitive_elements;
mod shift_register;
mod shortest_register;
mod subfields;
mod table_plan;
mod trace_and_norm;

pub(crate) use conjugates::{Conjugates, ConjugatesAnswer};
pub(crate) use construct_field::{ConstructField, ConstructFieldAnswer};
pub(crate) use count_irreducibles::{CountIrreducibles, CountIrreduciblesAnswer};
pub(crate) use cyclotomic_cosets::{CyclotomicCosets, CyclotomicCosetsAnswer};
pub(crate) use element::Element;
pub(crate) use is_field::{IsField, IsFieldAnswer};
pub(crate) use isomorphisms::{Isomorphisms, IsomorphismsAnswer};
pub(crate) use minimal_polynomial::{MinimalMethod, MinimalPolynomial, MinimalPolynomialAnswer};
pub(crate) use order::{Order, OrderAnswer};
pub(crate) use polynomial_order::{PolynomialOrder, PolynomialOrderAnswer, greatest_order};
pub(crate) use power_table::{PowerColumn, PowerTable, PowerTableAnswer};
pub(crate) use primitive_elements::{
    PrimitiveElements, PrimitiveElementsAnswer, too_many_generators,
};
pub(crate) use shift_register::{ShiftRegister, ShiftRegisterAnswer};
pub(crate) use shortest_register::{ShortestRegister, ShortestRegisterAnswer};
pub(crate) use subfields::{Subfields, SubfieldsAnswer};
pub(crate) use table_plan::{TableInstruction, TablePlan};
pub(crate) use trace_and_norm::{TraceAndNorm, TraceAndNormAnswer};

use super::{Key, Keys, Read, Shape};
use crate::algebra::{Field, Ring};
use crate::notation::Notation;

pub(super) const FIELD: Key =
    Key::required("field", Shape::Maths, "`Z_p`, `GF(q)`, `GF(q, modulus)` or `Z_p[x]/<m>`");
const FIELD_OR_RING: Key = Key { required: false, ..FIELD };
const RESIDUE_RING: Key = Key::optional("ring", Shape::Maths, "`Z_n`, in place of `field`");
const POLYNOMIAL_RING: Key =
    Key::required("ring", Shape::Maths, "The polynomials over a finite field");
const ELEMENT: Key = Key::required("element", Shape::Maths, "An element, in `alpha` or `x`");
/// The largest field whose whole power table a person would write out to do one exercise.
pub(crate) const SMALL_FIELD: usize = 64;

pub(crate) fn is_small(field: Field) -> bool {
    field.size() <= SMALL_FIELD as u128
}

fn powers_if_small(field: Field) -> Notation {
    if is_small(field) { Notation::Power } else { Notation::Polynomial }
}

fn polynomial_ring(keys: &Keys) -> Read<Ring> {
    let suits = |ring: &Ring| ring.dimension().is_none() && Field::of(ring.domain).is_some();
    keys.ring_that(suits, "does this only in the polynomials over a finite field")
}
