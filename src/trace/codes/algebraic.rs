//! Decoding from the values of the received word at the code's zeros.
//!
//! An error of value Y at position i has the locator X = root^i, and adds Y * X^j to the value at
//! root^j.

use serde::{Deserialize, Serialize};

use super::{ErrorValues, Expansion, Location};
use crate::algebra::{Poly, Scalar};

/// Each later part is there only if the earlier ones call for it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Algebraic {
    /// The number of errors that can be corrected beside the erasures.
    pub(crate) capacity: usize,
    pub(crate) syndromes: Vec<Syndrome>,
    pub(crate) erasures: Option<ErasureRemoval>,
    pub(crate) location: Option<Location>,
    pub(crate) search: Option<RootSearch>,
    /// The errors of a binary word with no erasure need none.
    pub(crate) values: Option<ErrorValues>,
}

/// The value at `point` = root^exponent.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Syndrome {
    pub(crate) exponent: u64,
    pub(crate) point: Scalar,
    /// In a BCH code, the index of an earlier syndrome whose p-th power this is.
    pub(crate) power_of: Option<usize>,
    /// Otherwise the value of each non-zero term, lowest first, if they are few.
    pub(crate) terms: Vec<Scalar>,
    pub(crate) value: Scalar,
}

/// Forney's modified syndromes, to which the erasures add nothing.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "erasure-removal")]
pub(crate) struct ErasureRemoval {
    /// The product of 1 - Xx over the s erasures.
    pub(crate) locator: Expansion,
    /// The polynomial whose coefficients are the syndromes.
    pub(crate) series: Poly,
    /// Their product, to as many terms as there are syndromes.
    pub(crate) product: Poly,
    /// Its coefficients from that of x^s on.
    pub(crate) modified: Vec<Scalar>,
}

/// Chien's search. Position i is tried at root^i, or at root^-i if `inverse`.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "locator-roots")]
pub(crate) struct RootSearch {
    pub(crate) inverse: bool,
    /// The locator's value for each position.
    pub(crate) values: Vec<Scalar>,
    /// Those that give 0 and are not erased, with the points that they were tried at.
    pub(crate) positions: Vec<usize>,
    pub(crate) roots: Vec<Scalar>,
}
