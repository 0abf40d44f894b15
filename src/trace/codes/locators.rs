//! The ways from the syndromes to the positions of the errors.

use serde::{Deserialize, Serialize};

use super::HalfEuclid;
use crate::algebra::{Poly, Scalar};
use crate::trace::fields::RowReduction;

/// A `cube` is that of the first syndrome, which equals the second just if there is one error.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum Location {
    /// One or two errors cannot make the first syndrome zero.
    FirstSyndromeZero,
    /// The locator is the first syndrome, or the second over the first.
    SingleError { cube: Option<Scalar>, locator: Scalar, position: Option<usize> },
    /// Every pair of positions whose locators add up to the first syndrome.
    ErrorPairs { cube: Scalar, pairs: Vec<Pair>, found: Option<usize> },
    /// The locator is x^2 + S_1 x + (ratio + square), where ratio = S_3/S_1 and square = S_1^2.
    ErrorQuadratic { cube: Scalar, ratio: Scalar, square: Scalar, locator: Poly },
    /// The matrix has the syndromes from S_i in row i, and one more column than rows. The rank is
    /// that of its square part. The locator is monic, with the errors' locators as its roots.
    Peterson { reduction: RowReduction, rank: usize, locator: Option<Poly> },
    /// The locator has constant term 1, and the inverses of the errors' locators as its roots.
    BerlekampMassey { iterations: Vec<Iteration>, locator: Option<Poly> },
    /// The locator is the last multiplier divided by its constant term.
    KeyEquation { euclid: HalfEuclid, locator: Option<Poly> },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Pair {
    pub(crate) positions: [usize; 2],
    /// The sum of the cubes of their locators.
    pub(crate) cubes: Scalar,
}

/// The state after one more syndrome.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Iteration {
    pub(crate) discrepancy: Scalar,
    pub(crate) locator: Poly,
    /// The length of the shortest recurrence so far.
    pub(crate) length: usize,
    pub(crate) correction: Poly,
}
