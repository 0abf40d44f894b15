//! Finite fields: their construction, powers, orders, conjugates and isomorphisms.

mod conjugates;
mod construction;
mod cosets;
mod element;
mod isomorphisms;
mod powers;
mod table_plan;

pub(crate) use conjugates::{Conjugates, MinimalMethod, MinimalPolynomial};
pub(crate) use construction::{ConstructField, IsField};
pub(crate) use cosets::CyclotomicCosets;
pub(crate) use element::Element;
pub(crate) use isomorphisms::Isomorphisms;
pub(crate) use powers::{Order, PowerTable, PrimitiveElements};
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
