//! Views of error-correcting codes.

mod algebraic;
mod arithmetic;
mod berlekamp_welch;
mod code;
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
mod source;

use code::CodePage;
use decode::Decoding;
pub(super) use source::{source_distance, source_generator, source_setting};
