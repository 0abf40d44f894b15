//! Views of codes that are given by a matrix or a list, and of bounds on codes.

mod bases;
mod channel;
mod check_word;
mod code_bounds;
mod coset_leaders;
mod cyclic_codes;
mod decode_linear;
mod describe_linear;
mod encode_linear;
mod hamming_distance;
mod linear_code;
mod minimum;
mod properties;
