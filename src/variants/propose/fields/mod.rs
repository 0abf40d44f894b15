//! Proposes new givens for the kinds of the topic `fields`.

mod conjugates;
mod element;
mod isomorphisms;
mod minimal_polynomial;
mod order;
mod power_table;
