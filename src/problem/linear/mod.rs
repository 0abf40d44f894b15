//! Codes as sets of words: linear codes through their matrices, lists of words, and bounds.

mod ask;
mod channel;
mod check_word;
mod code;
mod code_bounds;
mod coset_leaders;
mod count;
mod cyclic_codes;
mod decode_linear;
mod describe_linear;
mod encode_linear;
mod hamming_distance;
mod read_code;
mod read_matrix;

pub(crate) use ask::Ask;
pub(crate) use channel::{Chance, Channel};
pub(crate) use check_word::{CheckWord, CheckWordAnswer};
pub(crate) use code::{LinearCode, Side, Source};
pub(crate) use code_bounds::{CodeBounds, CodeBoundsAnswer};
pub(crate) use coset_leaders::{CosetLeaders, CosetLeadersAnswer, CosetMethod};
pub(crate) use count::Count;
pub(crate) use cyclic_codes::{CyclicCodes, CyclicCodesAnswer};
pub(crate) use decode_linear::{DecodeLinear, DecodeLinearAnswer, Search};
pub(crate) use describe_linear::{DescribeLinear, DescribeLinearAnswer};
pub(crate) use encode_linear::EncodeLinear;
pub(crate) use hamming_distance::{HammingDistance, HammingDistanceAnswer};
pub(crate) use read_matrix::read_rows;

/// The keys that define any code, and then a kind's own.
macro_rules! linear_keys {
    ($($own:expr),* $(,)?) => {
        $crate::problem::codes::code_keys![
            Key::optional("generator-matrix", Shape::List, "For `linear`: rows that span the code"),
            Key::optional("check-matrix", Shape::List, "For `linear`: rows that are orthogonal to every codeword"),
            Key::optional("transposed", Shape::Flag, "Whether a check matrix has a row, and not a column, for each position"),
            Key::optional("words", Shape::List, "For `list`: the codewords"),
            Key::optional("r", Shape::Number, "For `hamming`: the number of check digits"),
            Key::optional("extended", Shape::Flag, "Add a last symbol that makes the sum 0"),
            Key::optional("dual", Shape::Flag, "Take the dual code, after any extension"),
            $($own),*
        ]
    };
}
pub(super) use linear_keys;
