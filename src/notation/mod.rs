//! Reads what people type, and prints values.

mod bounds;
mod clean;
mod coefficients;
mod elements;
mod expr;
mod facts;
mod generated;
mod keywords;
pub(crate) mod latex;
mod lex;
mod list;
mod matrix;
mod number;
mod parse;
mod piece;
mod print;
mod print_expr;
mod print_ring;
mod print_tower;
mod printed;
mod read_field;
mod read_ring;
mod ring_names;
mod rows;
mod runs;
mod scope;
mod serial;
mod slips;
mod symbol;
#[cfg(test)]
mod tests;
mod value;
mod whole;
mod word;
mod word_polynomial;

use std::ops::Range;

pub(crate) use clean::plain_text;
pub(crate) use elements::{Conventions, Integers};
pub(crate) use expr::{Expr, Form, Sign};
pub(crate) use list::{read_list, split_list};
pub(crate) use matrix::{Row, split_matrix};
pub(crate) use print::{Notation, Printer, Style};
pub(crate) use printed::Printed;
pub(crate) use read_field::read_field;
pub(crate) use read_ring::read_ring;
pub(crate) use scope::Scope;
pub(crate) use serial::{Int, canonically, in_ring, is_typesetting, typeset};
pub(crate) use symbol::plain_name;
pub(crate) use word::read_word;
pub(crate) use word_polynomial::{TypedWord, lists_coefficients};

/// Why some text cannot be read, or why its reading may surprise.
#[derive(Clone, Debug)]
pub(crate) struct Misread {
    /// Bytes of the text as it was typed.
    pub(crate) span: Range<usize>,
    pub(crate) cause: String,
    pub(crate) fix: String,
}

impl Misread {
    pub(crate) fn new(
        span: Range<usize>,
        cause: impl Into<String>,
        fix: impl Into<String>,
    ) -> Self {
        Self { span, cause: cause.into(), fix: fix.into() }
    }
}
