//! Error-correcting codes.

mod algebraic;
mod arithmetic;
mod berlekamp_massey;
mod berlekamp_welch;
mod by_table;
mod decode;
mod describe;
mod distance;
mod encode;
mod error_values;
mod gao;
mod key_equation;
mod matrices;
mod peterson;
mod remainder;
mod setup;
mod shifting;
mod supercodes;
