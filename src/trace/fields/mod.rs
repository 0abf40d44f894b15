//! Finite fields: their construction, powers, orders, conjugates and isomorphisms.
//!
//! A step here holds elements of a field, so the ring round it must have that field for its
//! coefficients. From any other ring, wrap the step in `Over`.

mod conjugates;
mod cosets;
mod order;
mod powers;
mod row_reduction;

pub(crate) use conjugates::{ConjugateProduct, Multiplication, Orbit};
pub(crate) use cosets::{Coset, Cosets};
pub(crate) use order::{ElementOrder, PrimePower, Trial};
pub(crate) use powers::{Link, PowerChain, Powers};
pub(crate) use row_reduction::{Pivoting, RowAddition, RowReduction};
