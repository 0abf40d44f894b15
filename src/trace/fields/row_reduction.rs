//! Row reduction over a field. Rows and columns are counted from 0.

use serde::{Deserialize, Serialize};

use crate::algebra::{Matrix, Scalar};

/// Row operations that take `matrix` to its reduced row echelon form, whose `pivots()` are `Some`.
///
/// `reduction | show` prints the matrices with the operations between them, and no sentence before
/// them. `show(bar=1)` rules off the last column of an augmented matrix.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "row-reduction")]
pub(crate) struct RowReduction {
    pub(crate) matrix: Matrix,
    /// One for each pivot that needs any work.
    pub(crate) stages: Vec<Pivoting>,
    pub(crate) reduced: Matrix,
}

/// The operations that make one pivot, in the order of the fields.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Pivoting {
    pub(crate) row: usize,
    pub(crate) column: usize,
    /// The lower row that changes places with `row`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) swap: Option<usize>,
    /// What `row` is multiplied by.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) scale: Option<Scalar>,
    pub(crate) subtractions: Vec<RowSubtraction>,
    /// The matrix afterwards, if it is small and this is not the last stage.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) result: Option<Matrix>,
}

/// Takes `factor` times the pivot's row from the row `target`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct RowSubtraction {
    pub(crate) target: usize,
    pub(crate) factor: Scalar,
}
