//! Weights and distances, by counting places.

use crate::algebra::vectors;
use crate::problem::Refusal;
use crate::solve::Solve;
use crate::trace::linear::HammingDistance;

impl Solve for HammingDistance {
    fn solve(given: &Self::Given) -> Result<Self, Refusal> {
        Ok(Self {
            weights: given.words.rows().iter().map(|word| vectors::weight(word)).collect(),
            distances: given.pairs().map(|(a, b)| vectors::distance(a, b)).collect(),
        })
    }
}
