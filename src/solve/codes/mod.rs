//! Error-correcting codes.

mod algebraic;
mod arithmetic;
mod berlekamp_welch;
mod by_table;
mod decode;
mod describe_code;
mod distance;
mod encode;
mod error_values;
mod gao;
mod locators;
mod matrices;
mod remainder;
mod rs_supercodes;
mod setup;
mod shifting;

pub(super) use distance::distance;
pub(super) use setup::setup;

pub(crate) use locators::shortest_recurrences;
