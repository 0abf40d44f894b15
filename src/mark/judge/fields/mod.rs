//! Judges answers to the kinds of the topic `fields`.

mod construct_field;
mod cyclotomic_cosets;
mod minimal_polynomial;
mod order;
mod polynomial_order;
mod power_table;
mod shift_register;
mod shortest_register;
mod subfields;
mod trace_and_norm;

pub(super) use order::is_order;
