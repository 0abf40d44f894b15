//! Calculations that several steps share.

use serde::{Deserialize, Serialize};

use crate::algebra::{Poly, Scalar};
use crate::trace::rings::Division;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "expanded-product")]
pub(crate) struct Expansion {
    pub(crate) factors: Vec<Poly>,
    /// The products of the first two factors, the first three and so on, short of all of them.
    pub(crate) partial: Vec<Poly>,
    pub(crate) product: Poly,
}

/// The value of a polynomial at a point.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Substitution {
    pub(crate) point: Scalar,
    /// The value of each non-zero term, lowest first, if they are few.
    pub(crate) terms: Vec<Scalar>,
    pub(crate) value: Scalar,
}

/// Euclid's algorithm, stopped at the first remainder of degree less than `below`.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "half-euclid")]
pub(crate) struct HalfEuclid {
    pub(crate) first: Poly,
    pub(crate) second: Poly,
    pub(crate) below: usize,
    pub(crate) rounds: Vec<EuclidRound>,
    /// remainder = multiplier * second, modulo first.
    pub(crate) remainder: Poly,
    pub(crate) multiplier: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct EuclidRound {
    pub(crate) division: Division,
    pub(crate) multiplier: Poly,
}
