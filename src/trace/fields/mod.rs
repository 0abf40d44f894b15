//! Finite fields: their construction, powers, orders, conjugates and isomorphisms.
//!
//! A step here holds elements of a field, so the ring round it must have that field for its
//! coefficients. From any other ring, wrap the step in `Over`.

mod conjugates;
mod construction;
mod cosets;
mod isomorphisms;
mod minimal;
mod order;
mod powers;
mod primitive;
mod row_reduction;
mod table_arithmetic;

pub(crate) use conjugates::{ConjugateProduct, Conjugates, Multiplication, Orbit};
pub(crate) use construction::{ConstructField, IsField, Primality, TrialRemainder};
pub(crate) use cosets::{Coset, Cosets, CyclotomicCosets};
pub(crate) use isomorphisms::{Isomorphisms, Roots, Substitution};
pub(crate) use minimal::{Dependence, Derivation, MinimalPolynomial, SharedCoset};
pub(crate) use order::{ElementOrder, Order, PowerOfAlpha, PrimePower, Trial};
pub(crate) use powers::{Link, PowerChain, PowerTable, Powers};
pub(crate) use primitive::{Power, PrimitiveElements, Rejected};
pub(crate) use row_reduction::{Pivoting, RowReduction, RowSubtraction};
pub(crate) use table_arithmetic::{Exponents, Operand, TableArithmetic, TableOperation, Term};
