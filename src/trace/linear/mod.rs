//! Steps for codes that are given by a matrix or a list, and for bounds on codes.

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

pub(crate) use bases::{Bases, Model, StandardForm};
pub(crate) use check_word::{CheckWord, Membership};
pub(crate) use code_bounds::CodeBounds;
pub(crate) use coset_leaders::{Coset, CosetLeaders};
pub(crate) use cyclic_codes::{CyclicCodes, Divisor};
pub(crate) use decode_linear::DecodeLinear;
pub(crate) use describe_linear::{DescribeLinear, Escape, SelfDuality, Shifts};
pub(crate) use encode_linear::EncodeLinear;
pub(crate) use hamming_distance::HammingDistance;
pub(crate) use minimum::{CyclicZeros, Minimum, Spectrum};
