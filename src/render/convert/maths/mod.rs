//! What the writers need to know about LaTeX maths: its structure, its width and where it breaks.

mod blocks;
mod breaks;
mod parse;
mod rows;
mod symbols;
mod vet;
mod width;

pub(super) use breaks::{Fragment, fill, pieces};
pub(super) use parse::{
    Environment, Kind, Node, class, is_sized_delimiter, nodes, parse, source, trim,
};
pub(super) use rows::Rows;
pub(super) use symbols::{Class, command_for, symbol};
#[cfg(test)]
pub(super) use vet::allowed;
pub(super) use vet::vet;
pub(super) use width::{prose_width, text_width, width};
