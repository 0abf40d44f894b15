//! Error-correcting codes.

mod code;
mod decode;
mod describe_code;
mod encode;
mod method;
mod read_code;
mod read_zeros;
mod rs_supercodes;
mod word;
mod zeros;

pub(crate) use code::{Code, Definition, Digits, Family};
pub(crate) use decode::{Decode, DecodeAnswer};
pub(crate) use describe_code::{DescribeCode, DescribeCodeAnswer};
pub(crate) use encode::{Encode, EncodeAnswer};
pub(crate) use method::DecodeMethod;
pub(super) use read_code::{Sizing, need, refuse_keys_but};
pub(crate) use rs_supercodes::{RsSupercodes, RsSupercodesAnswer, SupercodeParameters};
pub(crate) use zeros::{Design, Run, Zeros};

use super::{Keys, Read};

/// The keys that define a code, and then a kind's own.
macro_rules! code_keys {
    ($($own:expr),* $(,)?) => {{
        use $crate::problem::codes::{Digits, Family};
        use $crate::problem::{Choice, Key, Shape};
        &[
            Key::required("code", Shape::Choice(Family::NAMED), "The family of the code"),
            Key::required("field", Shape::Maths, "The alphabet, or for `bch`, and `hamming` without `r`, the field of the zeros"),
            Key::optional("digits", Shape::Choice(Digits::NAMED), "The order of a word's symbols"),
            Key::optional("n", Shape::Number, "The length; less than the order of `root` shortens the code"),
            Key::optional("generator", Shape::Maths, "For `polynomial`: the generator, or its digits"),
            Key::optional("distance", Shape::Number, "For `polynomial`: a minimum distance that the question gives"),
            Key::optional("t", Shape::Number, "For `bch` and `reed-solomon`: the number of errors to correct"),
            Key::optional("designed-distance", Shape::Number, "In place of `t`"),
            Key::optional("zeros", Shape::List, "For `bch`: exponents of `root`, in place of `t`"),
            Key::optional("first-root", Shape::Number, "The exponent of the first zero; 1 by default"),
            Key::optional("root", Shape::Maths, "The element whose powers are the zeros; a primitive one by default"),
            Key::optional("k", Shape::Number, "For `reed-solomon` and `bch`: the length of a message, in place of `t`"),
            Key::optional("at", Shape::List, "For `reed-solomon`: the points at which a message is evaluated"),
            $($own),*
        ]
    }};
}
pub(super) use code_keys;

/// Refuses a key that the exercise sets itself. An inherited one is meant for another exercise.
pub(super) fn forbid(keys: &Keys, key: &'static str, owner: &str) -> Read<()> {
    let cause = format!("`{key}` does not apply to {owner}");
    keys.require(keys.depth(key) != Some(0), key, cause, format!("leave `{key}` out"))
}
