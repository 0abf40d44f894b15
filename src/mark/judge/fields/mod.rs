//! Judges answers to the kinds of the topic `fields`.

mod conjugates;
mod construct_field;
mod cyclotomic_cosets;
mod is_field;
mod isomorphisms;
mod minimal_polynomial;
mod order;
mod power_table;
mod primitive_elements;
