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

pub(super) use order::check_factorisation;
