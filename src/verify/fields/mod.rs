//! Finite fields: their construction, powers, orders, conjugates and isomorphisms.

mod conjugates;
mod cosets;
mod order;
mod powers;
mod row_reduction;
