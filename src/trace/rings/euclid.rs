//! Euclid's algorithm.

use serde::{Deserialize, Serialize};

use super::Division;
use crate::algebra::{Poly, Scalar};

/// The gcd of f and g. It stops at a remainder that is zero or a unit.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "euclid")]
pub(crate) struct Euclid {
    pub(crate) f: Poly,
    pub(crate) g: Poly,
    /// Whether g is the larger, and so comes first.
    pub(crate) swapped: bool,
    /// The larger of f and g. In Z it and `second` have lost their signs.
    pub(crate) first: Poly,
    pub(crate) second: Poly,
    pub(crate) rounds: Vec<Round>,
    /// The last divisor, or the remainder that is a unit.
    pub(crate) last: Poly,
    pub(crate) gcd: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Round {
    pub(crate) division: Division,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) rescaled: Option<Rescaled>,
}

/// remainder = unit * rest, and the algorithm goes on with `rest`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Rescaled {
    pub(crate) unit: Scalar,
    pub(crate) inverse: Scalar,
    pub(crate) rest: Poly,
}

impl Round {
    /// The divisor of the next round.
    pub(crate) fn next(&self) -> &Poly {
        self.rescaled.as_ref().map_or(&self.division.remainder, |rescaled| &rescaled.rest)
    }

    /// What the remainder is multiplied by to give [`next`](Self::next).
    pub(crate) fn scale(&self) -> Scalar {
        self.rescaled
            .as_ref()
            .map_or(self.division.remainder.domain().one(), |rescaled| rescaled.inverse.clone())
    }
}

impl Euclid {
    /// The rounds that leave a remainder.
    pub(crate) fn rounds_with_remainder(&self) -> &[Round] {
        let exact = self.rounds.last().is_some_and(|round| round.division.remainder.is_zero());
        &self.rounds[..self.rounds.len() - usize::from(exact)]
    }
}
