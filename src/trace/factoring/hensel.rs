//! Factors modulo a prime, lifted far enough to show every factor over Z.

use serde::{Deserialize, Serialize};

use super::Factorisation;
use crate::algebra::{Poly, Scalar};
use crate::notation::Int;
use crate::trace::Over;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "hensel-lifting")]
pub(crate) struct Lifting {
    pub(crate) prime: u64,
    pub(crate) factorisation: Over<Factorisation>,
    /// The square root of the sum of the squared coefficients, rounded up.
    pub(crate) norm: Int,
    /// Mignotte's bound, 2^(n - 1) * norm.
    pub(crate) bound: Int,
    pub(crate) exponent: usize,
    /// The least power of the prime above twice the bound.
    pub(crate) modulus: Int,
    /// Monic, with the residues nearest to 0, in the order of the factorisation.
    pub(crate) lifted: Vec<Poly>,
    /// The same modulo the powers of the prime in between, where a person could work them out.
    pub(crate) stages: Vec<Vec<Poly>>,
}

/// The leading coefficient of f times some lifted factors, with the residues nearest to 0.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Recombination {
    /// Indices into `lifted`, from 0.
    pub(crate) members: Vec<usize>,
    pub(crate) candidate: Poly,
}

/// Of each set of lifted factors and its complement, the smaller is tried, or else the one that
/// holds the first factor. None gives a factor of f.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Hensel {
    pub(crate) lifting: Lifting,
    /// The leading coefficient times f(0) and f(1), which the values of a factor divide.
    pub(crate) multiples: [Scalar; 2],
    /// For the sets of 1, 2, ... factors.
    pub(crate) tallies: Vec<Tally>,
    /// Every set, or none if they are too many to list.
    pub(crate) listed: Vec<RuledOut>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RuledOut {
    pub(crate) recombination: Recombination,
    /// The candidate's values at 0 and 1.
    pub(crate) values: [Scalar; 2],
    pub(crate) obstacle: Obstacle,
}

/// The first test that a candidate fails, of whether it divides f times its leading coefficient.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Obstacle {
    AtZero,
    AtOne,
    Remainder,
}

/// How many sets of one size meet each obstacle.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Tally {
    pub(crate) sets: u64,
    pub(crate) at_zero: u64,
    pub(crate) at_one: u64,
    pub(crate) remainder: u64,
}

impl Tally {
    pub(crate) fn count(&mut self, obstacle: Obstacle) {
        self.sets += 1;
        *match obstacle {
            Obstacle::AtZero => &mut self.at_zero,
            Obstacle::AtOne => &mut self.at_one,
            Obstacle::Remainder => &mut self.remainder,
        } += 1;
    }
}
