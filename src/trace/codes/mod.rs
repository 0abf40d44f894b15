//! Error-correcting codes.
//!
//! A word is a polynomial whose coefficient of x^i is the symbol at position i, whatever order it
//! was typed in. Every value is kept in the exercise's field, even if the alphabet is a subfield.

mod algebraic;
mod arithmetic;
mod decode;
mod describe;
mod distance;
mod encode;
mod evaluated;
mod locators;
mod remainder;
mod setup;
mod supercodes;

pub(crate) use algebraic::{Algebraic, ErasureRemoval, ErrorValues, ForneyRow, Syndrome};
pub(crate) use arithmetic::{EuclidRound, Expansion, HalfEuclid, Substitution};
pub(crate) use decode::{Decode, Decoder, Failure, Finding, Outcome};
pub(crate) use describe::{Cyclicity, DescribeCode, Listed, Matrices};
pub(crate) use distance::{Distance, LowerBound, WeightCount};
pub(crate) use encode::{Encode, Encoding};
pub(crate) use evaluated::{BerlekampWelch, Gao};
pub(crate) use locators::{Iteration, Location, Pair, RootSearch};
pub(crate) use remainder::{Matching, Remainder, Shift, TableEntry};
pub(crate) use setup::{CosetFactor, Design, Setup};
pub(crate) use supercodes::{RsSupercodes, Supercode};
