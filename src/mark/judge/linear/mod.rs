//! Judges answers to the kinds of the topic `linear`.

mod coset_leaders;
mod counts;
mod decode_linear;
mod describe_linear;
mod encode_linear;
mod values;
