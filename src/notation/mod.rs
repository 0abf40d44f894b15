//! Reads what people type, and prints values.

mod expr;
mod facts;
pub(crate) mod latex;
mod lex;
mod parse;
mod print;
mod print_expr;
mod print_ring;
mod read_ring;
mod scope;
mod serial;
mod value;
mod word;

use std::ops::Range;

pub(crate) use expr::{Expr, Form, Sign};
pub(crate) use print::{Notation, Printer, Style};
pub(crate) use read_ring::{read_field, read_ring};
pub(crate) use scope::Scope;
pub(crate) use serial::{Int, Printed, canonically, in_ring, is_typesetting, typeset};
pub(crate) use word::{read_word, split_list};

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

    /// The same fault in a text that has `offset` more bytes in front.
    pub(crate) fn shifted(self, offset: usize) -> Self {
        Self { span: self.span.start + offset..self.span.end + offset, ..self }
    }
}
