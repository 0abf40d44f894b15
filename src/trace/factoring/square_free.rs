//! The square-free factorisation.

use serde::{Deserialize, Serialize};

use super::CommonFactor;
use crate::algebra::Poly;

/// Sorts the irreducible factors by how often they occur.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct SquareFree {
    pub(crate) derivative: Poly,
    pub(crate) common: CommonFactor,
    /// For the multiplicities 1, 2, ...
    pub(crate) layers: Vec<Layer>,
}

/// For the multiplicity k. Multiplicities that the characteristic divides stay in `rest`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Layer {
    /// The product of the factors that occur at least k times.
    pub(crate) at_least: Poly,
    /// What is left when this and the earlier `at_least` are divided out.
    pub(crate) rest: Poly,
    /// The product of those that occur exactly k times.
    pub(crate) exactly: Poly,
}
