//! Finite fields: their construction, powers, orders, conjugates and isomorphisms.

mod conjugates;
mod construct_field;
mod cyclotomic_cosets;
mod element;
mod is_field;
mod isomorphisms;
mod minimal_polynomial;
mod order;
mod power_table;
mod primitive_elements;
mod table_plan;

pub(crate) use conjugates::{Conjugates, ConjugatesAnswer};
pub(crate) use construct_field::{ConstructField, ConstructFieldAnswer};
pub(crate) use cyclotomic_cosets::{CyclotomicCosets, CyclotomicCosetsAnswer};
pub(crate) use element::Element;
pub(crate) use is_field::{IsField, IsFieldAnswer};
pub(crate) use isomorphisms::{Isomorphisms, IsomorphismsAnswer};
pub(crate) use minimal_polynomial::{MinimalMethod, MinimalPolynomial, MinimalPolynomialAnswer};
pub(crate) use order::{Order, OrderAnswer};
pub(crate) use power_table::{PowerTable, PowerTableAnswer};
pub(crate) use primitive_elements::{PrimitiveElements, PrimitiveElementsAnswer};
pub(crate) use table_plan::{TableInstruction, TablePlan};

use super::{Key, Shape};
use crate::algebra::Field;
use crate::notation::Notation;

const FIELD: Key =
    Key::required("field", Shape::Maths, "`Z_p`, `GF(q)`, `GF(q, modulus)` or `Z_p[x]/<m>`");
const ELEMENT: Key = Key::required("element", Shape::Maths, "An element, in `alpha` or `x`");
/// The largest field whose whole power table a person would write out to do one exercise.
pub(crate) const SMALL_FIELD: usize = 64;

pub(crate) fn is_small(field: Field) -> bool {
    field.size() <= SMALL_FIELD as u128
}

fn powers_if_small(field: Field) -> Notation {
    if is_small(field) { Notation::Power } else { Notation::Polynomial }
}
