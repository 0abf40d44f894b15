//! Factoring over GF(q) by gcds with x^(q^k) - x, after Cantor and Zassenhaus.

use serde::{Deserialize, Serialize};

use super::CommonFactor;
use crate::algebra::Poly;

/// The monic linear factors: gcd(f, x^q - x), taken apart.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct RootGcd {
    /// x^q modulo f.
    pub(crate) power: Poly,
    pub(crate) common: CommonFactor,
    pub(crate) separations: Vec<Separation>,
}

/// Distinct-degree, then equal-degree splitting of a square-free polynomial.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct DistinctDegree {
    pub(crate) derivative: Poly,
    /// For the degrees 1, 2, ...
    pub(crate) rounds: Vec<DegreeRound>,
    pub(crate) separations: Vec<Separation>,
}

/// Takes the irreducible factors of degree k out of what is left.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct DegreeRound {
    /// x^(q^k) modulo the whole polynomial.
    pub(crate) power: Poly,
    pub(crate) common: CommonFactor,
    /// What is left, where the gcd is not 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) rest: Option<Poly>,
}

/// Cantor and Zassenhaus's step on a product of irreducibles of one degree: whole = gcd * cofactor.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Separation {
    pub(crate) whole: Poly,
    pub(crate) degree: usize,
    pub(crate) trial: Poly,
    /// The [separator](crate::algebra::Frobenius::separator) of the trial polynomial.
    pub(crate) separator: Poly,
    pub(crate) common: CommonFactor,
    pub(crate) cofactor: Poly,
}
