//! That a number is prime.

use serde::{Deserialize, Serialize};

/// n is prime.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "primality")]
pub(crate) struct Primality {
    pub(crate) n: u64,
    /// Every prime up to the square root of n, unless they are too many to try by hand.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) trials: Option<Vec<TrialRemainder>>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct TrialRemainder {
    pub(crate) prime: u64,
    pub(crate) remainder: u64,
}
