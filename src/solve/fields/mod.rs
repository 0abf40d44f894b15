//! Finite fields: their construction, powers, orders, conjugates and isomorphisms.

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

pub(crate) use conjugates::{conjugate_product, orbit};
pub(crate) use cosets::{coset, cosets};
pub(crate) use order::{element_order, prime_powers};
pub(crate) use powers::{power_chain, powers};
pub(crate) use primality::primality;
pub(crate) use primitive_elements::generators;
pub(crate) use row_reduction::row_reduction;
pub(crate) use table_arithmetic::evaluate_by_table;
