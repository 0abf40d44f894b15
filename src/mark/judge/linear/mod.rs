//! Judges answers to the kinds of the topic `linear`.

mod code_bounds;
mod coset_leaders;
mod cyclic_codes;
mod decode_linear;
mod describe_linear;
mod encode_linear;
mod hamming_distance;
mod values;

pub(super) use values::Alphabet;
