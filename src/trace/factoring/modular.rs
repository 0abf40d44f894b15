//! Irreducibility over Q, from reductions modulo primes.

use serde::{Deserialize, Serialize};

use super::{Factorisation, Irreducibility, NoRationalRoot, Product};
use crate::trace::Over;

/// The least prime modulo which f keeps its degree and is irreducible.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct ModP {
    pub(crate) skipped: Vec<Skipped>,
    pub(crate) prime: u64,
    pub(crate) reduction: Over<Irreducibility>,
}

/// A smaller prime, which is of no use.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Skipped {
    pub(crate) prime: u64,
    /// A proper factorisation, in least residues. Absent if the prime divides the leading coefficient.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) product: Option<Product>,
}

/// No degree of a factor agrees with every pattern, except perhaps 1, which `roots` then excludes.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct DegreePatterns {
    pub(crate) patterns: Vec<Pattern>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) roots: Option<NoRationalRoot>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Pattern {
    pub(crate) prime: u64,
    pub(crate) factorisation: Over<Factorisation>,
    /// Of the irreducible factors, with repeats.
    pub(crate) degrees: Vec<usize>,
    /// The sums of some of those degrees, from 1 up to half the degree of f.
    pub(crate) possible: Vec<usize>,
}
