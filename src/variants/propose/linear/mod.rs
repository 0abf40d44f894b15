//! Proposes new givens for the kinds of the topic `linear`.

mod check_word;
mod code_bounds;
mod coset_leaders;
mod decode_linear;
mod describe_linear;
mod encode_linear;
mod hamming_distance;
mod words;
