//! Cyclotomic cosets.

use serde::{Deserialize, Serialize};

/// s, sq, sq^2, ... modulo n, up to just before s comes again. `coset | show` is one sentence.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "coset")]
pub(crate) struct Coset {
    pub(crate) q: u64,
    pub(crate) n: u64,
    pub(crate) members: Vec<u64>,
}

/// Every coset of q modulo n, each from its least member. `cosets | show` is a table.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "cosets")]
pub(crate) struct Cosets {
    pub(crate) q: u64,
    pub(crate) n: u64,
    pub(crate) cosets: Vec<Vec<u64>>,
}
