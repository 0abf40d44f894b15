//! Judges answers to the kinds of the topic `fields`.

mod construct_field;
mod cyclotomic_cosets;
mod minimal_polynomial;
mod order;
mod power_table;
