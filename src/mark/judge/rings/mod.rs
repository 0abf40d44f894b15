//! Judges answers to the kinds of the topic `rings`.

mod bezout;
mod congruence;
mod crt;
mod divide;
mod elements;
mod evaluate;
mod gcd;
mod interpolate;
mod inverse;
mod units;
