//! Finite fields: their construction, powers, orders, conjugates and isomorphisms.

mod conjugates;
mod cosets;
mod isomorphisms;
mod minimal;
mod order;
mod powers;
mod primitive;
mod row_reduction;
