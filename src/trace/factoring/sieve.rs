//! The sieve that finds the monic irreducibles of one degree.

use serde::{Deserialize, Serialize};

use crate::algebra::{Poly, Scalar};

/// Sorts the monic polynomials of one degree, 2 or more, whose constant term is not 0.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "sieve")]
pub(crate) struct Sieve {
    pub(crate) degree: usize,
    pub(crate) with_root: Vec<Rooted>,
    /// The reducible ones that have no root.
    pub(crate) products: Vec<Composite>,
    pub(crate) irreducibles: Vec<Poly>,
}

/// A polynomial with its first root.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Rooted {
    pub(crate) polynomial: Poly,
    pub(crate) root: Scalar,
}

/// polynomial = factor * cofactor.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Composite {
    pub(crate) polynomial: Poly,
    pub(crate) factor: Poly,
    pub(crate) cofactor: Poly,
}
