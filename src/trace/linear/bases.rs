//! A linear code's generator and check matrices.

use serde::{Deserialize, Serialize};

use crate::algebra::{Matrix, Poly, Span};
use crate::problem::codes::Definition;
use crate::problem::linear::{LinearCode, Side};
use crate::trace::Over;
use crate::trace::codes::Setup;
use crate::trace::fields::RowReduction;

/// A basis of what some rows span, and one of the words that are orthogonal to them.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "bases")]
pub(crate) struct Bases {
    pub(crate) rows: Matrix,
    /// Absent if the rows are the basis.
    pub(crate) reduction: Option<RowReduction>,
    pub(crate) basis: Matrix,
    /// The columns of the basis that make an identity matrix.
    pub(crate) pivots: Vec<usize>,
    /// It has an identity matrix in the other columns.
    pub(crate) orthogonal: Matrix,
}

impl Bases {
    /// The columns that hold no pivot, in words of length n.
    pub(crate) fn free(&self, n: usize) -> Vec<usize> {
        (0..n).filter(|place| !self.pivots.contains(place)).collect()
    }

    /// The rows if they are independent, and otherwise the basis.
    fn independent(&self) -> &Matrix {
        if self.rows.height() == self.basis.height() { &self.rows } else { &self.basis }
    }
}

/// What every exercise on a linear code starts from.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "linear-code")]
pub(crate) struct Model {
    /// For a code of polynomials that is not trivial.
    pub(crate) setup: Option<Over<Setup>>,
    /// For a code that is given by its checks and then extended, which takes a generator matrix.
    pub(crate) unextended: Option<Bases>,
    pub(crate) bases: Bases,
}

impl Model {
    /// The generator polynomial of the code's source, over its alphabet.
    pub(crate) fn polynomial(setup: Option<&Over<Setup>>, code: &LinearCode) -> Option<Poly> {
        let generator = match &code.polynomials()?.definition {
            Definition::Generator(generator) => generator,
            _ => setup?.parts().1.generator.as_ref()?,
        };
        Some(code.over_alphabet(generator))
    }

    /// Independent rows that span the code. They are the question's own if those will do.
    pub(crate) fn generator(&self, code: &LinearCode) -> &Matrix {
        match code.side() {
            Side::Generator => self.bases.independent(),
            Side::Check => &self.bases.orthogonal,
        }
    }

    /// The same for the dual code.
    pub(crate) fn checks(&self, code: &LinearCode) -> &Matrix {
        match code.side() {
            Side::Generator => &self.bases.orthogonal,
            Side::Check => self.bases.independent(),
        }
    }

    /// The matrix that gives a received word its syndrome. Its rows may be dependent.
    pub(crate) fn parity<'a>(&'a self, code: &'a LinearCode) -> &'a Matrix {
        code.given_check().unwrap_or_else(|| self.checks(code))
    }

    /// A generator matrix that holds an identity matrix.
    pub(crate) fn systematic(&self, code: &LinearCode) -> &Matrix {
        match code.side() {
            Side::Generator => &self.bases.basis,
            Side::Check => &self.bases.orthogonal,
        }
    }

    pub(crate) fn span(&self, code: &LinearCode) -> Span<'_> {
        Span { space: code.space(), basis: self.generator(code) }
    }

    pub(crate) fn dual_span(&self, code: &LinearCode) -> Span<'_> {
        Span { space: code.space(), basis: self.checks(code) }
    }
}

/// The generator matrix [I | A] of the code, or of one with its positions in another order.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "standard-form")]
pub(crate) struct StandardForm {
    /// Absent if the systematic generator matrix is in reduced form already.
    pub(crate) reduction: Option<RowReduction>,
    /// The pivot columns and then the others.
    pub(crate) order: Vec<usize>,
    pub(crate) matrix: Matrix,
}
