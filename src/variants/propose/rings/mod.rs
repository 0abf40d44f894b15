//! Proposes new givens for the kinds of the topic `rings`.

mod bezout;
mod congruence;
mod crt;
mod divide;
mod euclid;
mod evaluate;
mod expression;
mod gcd;
mod interpolate;
mod inverse;

pub(super) use euclid::pair_like;
