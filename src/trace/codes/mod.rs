//! Error-correcting codes.
//!
//! A word is a polynomial whose coefficient of x^i is the symbol at position i, whatever order it
//! was typed in. Every value is kept in the exercise's field, even if the alphabet is a subfield.

mod algebraic;
mod arithmetic;
mod berlekamp_welch;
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

pub(crate) use algebraic::{Algebraic, ErasureRemoval, RootSearch, Syndrome};
pub(crate) use arithmetic::{EuclidRound, Expansion, HalfEuclid, Substitution};
pub(crate) use berlekamp_welch::BerlekampWelch;
pub(crate) use decode::{Decode, Decoder, Failure, Fillings, Finding, Outcome};
pub(crate) use describe_code::{Cyclicity, DescribeCode, Listed};
pub(crate) use distance::{Distance, LowerBound, WeightCount};
pub(crate) use encode::{Encode, Encoding};
pub(crate) use error_values::{ErrorValues, ForneyRow};
pub(crate) use gao::Gao;
pub(crate) use locators::{Iteration, Location, Pair};
pub(crate) use matrices::Matrices;
pub(crate) use remainder::{Matching, Remainder, Shift, TableEntry};
pub(crate) use rs_supercodes::{RsSupercodes, Supercode};
pub(crate) use setup::{CosetFactor, Design, Setup};
