//! Finite fields: their construction, powers, orders, conjugates and isomorphisms.

mod conjugates;
mod cosets;
mod element;
mod isomorphisms;
mod powers;

pub(crate) use conjugates::{Conjugates, MinimalMethod, MinimalPolynomial};
pub(crate) use cosets::CyclotomicCosets;
pub(crate) use element::Element;
pub(crate) use isomorphisms::Isomorphisms;
pub(crate) use powers::{Order, PowerTable, PrimitiveElements};

use super::{Key, Shape};
use crate::algebra::Field;
use crate::notation::Notation;

const FIELD: Key =
    Key::required("field", Shape::Maths, "`Z_p`, `GF(q)`, `GF(q, modulus)` or `Z_p[x]/<m>`");
const ELEMENT: Key = Key::required("element", Shape::Maths, "An element, in `alpha` or `x`");

/// Whether a person would write out the field's whole power table to do one exercise.
pub(crate) fn is_small(field: Field) -> bool {
    field.size() <= 64
}

fn powers_if_small(field: Field) -> Notation {
    if is_small(field) { Notation::Power } else { Notation::Polynomial }
}
