//! A code's generator and check matrices.

use serde::{Deserialize, Serialize};

use crate::algebra::Poly;

/// Each row is a word.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "code-matrices")]
pub(crate) struct Matrices {
    /// The shifts of the generator, or the powers of the points.
    pub(crate) generator: Vec<Poly>,
    /// The systematic codewords of 1, x, x^2, ..., in a code with a generator.
    pub(crate) systematic: Vec<Poly>,
    /// The powers of each zero, or of one from each coset. With points, their powers times the
    /// inverses of the products of their differences. Otherwise the shifts of the reversed check
    /// polynomial, or if there is none the remainders of the x^i as columns.
    pub(crate) check: Vec<Poly>,
    /// For a BCH code, `check` with each entry as a column of its coefficients.
    pub(crate) digits: Vec<Poly>,
    /// For a Hamming code of full length, the numbers 1 to n as columns, highest bit on top.
    pub(crate) counting: Vec<Poly>,
}
