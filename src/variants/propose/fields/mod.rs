//! Proposes new givens for the kinds of the topic `fields`.

mod conjugates;
mod element;
mod isomorphisms;
mod minimal_polynomial;
mod order;
mod polynomial_order;
mod power_table;
mod shift_register;
mod shortest_register;
mod trace_and_norm;
