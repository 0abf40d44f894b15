//! Finite fields: their construction, powers, orders, conjugates and isomorphisms.
//!
//! A step here holds elements of a field, so the ring round it must have that field for its
//! coefficients. From any other ring, wrap the step in `Over`.

mod conjugates;
mod construct_field;
mod cosets;
mod count_irreducibles;
mod cyclotomic_cosets;
mod is_field;
mod isomorphisms;
mod minimal_polynomial;
mod order;
mod polynomial_order;
mod power_table;
mod powers;
mod primality;
mod primitive_elements;
mod row_reduction;
mod shift_register;
mod shortest_register;
mod subfields;
mod table_arithmetic;
mod trace_and_norm;

pub(crate) use conjugates::{ConjugateProduct, Conjugates, Multiplication, Orbit};
pub(crate) use construct_field::ConstructField;
pub(crate) use cosets::{Coset, Cosets};
pub(crate) use count_irreducibles::CountIrreducibles;
pub(crate) use cyclotomic_cosets::CyclotomicCosets;
pub(crate) use is_field::IsField;
pub(crate) use isomorphisms::{Isomorphisms, PlainSearch, Roots, Substitution};
pub(crate) use minimal_polynomial::{Dependence, Derivation, MinimalPolynomial, SharedCoset};
pub(crate) use order::{ElementOrder, Order, PowerOfAlpha, PrimePower, Trial};
pub(crate) use polynomial_order::{FactorOrder, PolynomialOrder};
pub(crate) use power_table::PowerTable;
pub(crate) use powers::{Link, PowerChain, Powers};
pub(crate) use primality::{Primality, TrialRemainder};
pub(crate) use primitive_elements::{Power, PrimitiveElements, Rejected};
pub(crate) use row_reduction::{Pivoting, RowReduction, RowSubtraction};
pub(crate) use shift_register::ShiftRegister;
pub(crate) use shortest_register::ShortestRegister;
pub(crate) use subfields::{Subfield, Subfields};
pub(crate) use table_arithmetic::{Exponents, Operand, TableArithmetic, TableOperation, Term};
pub(crate) use trace_and_norm::TraceAndNorm;
