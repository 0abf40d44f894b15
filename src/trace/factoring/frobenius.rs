//! What the powers x^(q^k) tell about a polynomial over GF(q).

use serde::{Deserialize, Serialize};

use crate::algebra::Poly;
use crate::trace::rings::Euclid;

/// A normalised gcd, with its divisions where a person could do them.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct CommonFactor {
    pub(crate) gcd: Poly,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) euclid: Option<Box<Euclid>>,
}

impl CommonFactor {
    /// Whether the divisions that start from f are kept.
    pub(crate) fn is_worked(f: &Poly) -> bool {
        f.len() <= 11 && f.bits() <= 256
    }
}

/// The monic linear factors: gcd(f, x^q - x), taken apart.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct RootGcd {
    /// x^q modulo f.
    pub(crate) power: Poly,
    pub(crate) common: CommonFactor,
    pub(crate) separations: Vec<Separation>,
}

/// Rabin's test of a polynomial of degree n.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "rabin")]
pub(crate) struct Rabin {
    /// x^(q^k) modulo f, for k from 1 to n.
    pub(crate) powers: Vec<Poly>,
    /// One for each prime of n.
    pub(crate) gcds: Vec<RabinGcd>,
}

/// The gcd of f and x^(q^k) - x, for k = n/prime.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct RabinGcd {
    pub(crate) prime: usize,
    pub(crate) k: usize,
    pub(crate) common: CommonFactor,
}

impl Rabin {
    pub(crate) fn passes(&self) -> bool {
        self.powers.last().is_some_and(|last| *last == Poly::x(last.domain()))
            && self.gcds.iter().all(|row| row.common.gcd.is_one())
    }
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

impl Separation {
    /// In odd characteristic, this many of x, x + 1, ... are tried in turn before any other.
    pub(crate) const PLAIN_TRIALS: usize = 8;
}
