//! Factoring by an identity.

use serde::{Deserialize, Serialize};

use crate::algebra::{Poly, Scalar};

/// Solves the whole as a quadratic in x^power.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Quadratic {
    pub(crate) power: usize,
    /// The whole, with x put for x^power.
    pub(crate) quadratic: Poly,
    pub(crate) discriminant: Scalar,
    pub(crate) square_root: Scalar,
    pub(crate) solutions: [Scalar; 2],
}
