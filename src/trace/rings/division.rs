//! Division with remainder.

use serde::{Deserialize, Serialize};

use crate::algebra::Poly;

/// dividend = quotient * divisor + remainder.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "division")]
pub(crate) struct Division {
    pub(crate) dividend: Poly,
    pub(crate) divisor: Poly,
    pub(crate) quotient: Poly,
    pub(crate) remainder: Poly,
    /// The rows of the tableau, one for each term of the quotient, where one is drawn.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) stages: Vec<Stage>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Stage {
    pub(crate) subtracted: Poly,
    pub(crate) rest: Poly,
}
