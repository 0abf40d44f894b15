//! Finite fields: their construction, powers, orders, conjugates and isomorphisms.

mod conjugates;
mod construct_field;
mod cosets;
mod cyclotomic_cosets;
mod is_field;
mod isomorphisms;
mod minimal_polynomial;
mod order;
mod power_table;
mod powers;
mod primality;
mod primitive_elements;
mod row_reduction;
mod table_arithmetic;

pub(super) use order::check_factorisation;
