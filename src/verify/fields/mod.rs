//! Finite fields: their construction, powers, orders, conjugates and isomorphisms.

mod conjugates;
mod construction;
mod cosets;
mod isomorphisms;
mod minimal;
mod order;
mod powers;
mod primitive;
mod row_reduction;
mod table_arithmetic;
