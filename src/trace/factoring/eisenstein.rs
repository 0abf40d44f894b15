//! Eisenstein's criterion.

use serde::{Deserialize, Serialize};

use crate::algebra::{Poly, Scalar};
use crate::notation::Int;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Eisenstein {
    pub(crate) prime: u64,
    pub(crate) square: Int,
}

/// Eisenstein's criterion for shifted = f(x + by).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Shift {
    pub(crate) by: Scalar,
    pub(crate) shifted: Poly,
    pub(crate) criterion: Eisenstein,
}
