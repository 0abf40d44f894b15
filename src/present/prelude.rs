//! What nearly every file of views needs.

pub(super) use super::conventions::{arithmetic, as_polynomial, reduction, root, terse_arithmetic};
pub(super) use super::counts::number;
pub(super) use super::maths::*;
pub(super) use super::view::{paragraphs, sentences, view};
pub(super) use super::{Page, Present, Shown, Slot, View};
pub(super) use crate::algebra::{Domain, Field, Letter, Poly, Ring, Scalar};
pub(super) use crate::notation::Notation;
