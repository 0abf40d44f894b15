//! Formulas, and the relations between them. Only this folder writes LaTeX, and it writes a
//! relation only after evaluating both sides.

mod arithmetic;
mod decimal;
mod diagram;
mod formula;
mod layout;
mod matrix;
mod operations;
mod relation;
mod roots;
mod styles;
mod tableau;
mod words;

pub(crate) use decimal::{approximately, decimal, decimal_or_fraction};
pub(crate) use diagram::{diagram, venn};
pub(crate) use formula::{Formula, Formulas, pattern, symbol};
pub(crate) use layout::{
    Column, across, aligned, aligned_sentence, headed_table, row, side_by_side, table,
};
pub(crate) use matrix::{column_sum, cycle, matrix, matrix_entry, register, synthetic_array};
pub(crate) use operations::*;
pub(crate) use relation::{
    Relation, Supposition, chain, congruence, definition, entry, equalities, equation, supposed,
};
pub(crate) use roots::Algebraic;
pub(crate) use styles::Ink;
pub(crate) use tableau::Tableau;
pub(crate) use words::Words;
