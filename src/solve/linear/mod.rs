//! Solvers for codes that are given by a matrix or a list, and for bounds on codes.

mod bases;
mod check_word;
mod code_bounds;
mod coset_leaders;
mod cyclic_codes;
mod decode_linear;
mod describe_linear;
mod encode_linear;
mod hamming_distance;
mod minimum;

pub(super) use minimum::cyclic_zeros;
