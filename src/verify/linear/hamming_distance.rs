//! Checks each distance as the weight of a difference.

use crate::algebra::vectors;
use crate::trace::linear::HammingDistance;
use crate::verify::{Check, Checked, ensure_items};

impl Check for HammingDistance {
    fn proves(&self, given: &Self::Given) -> Checked {
        let weights = given.words.rows().iter().map(|word| vectors::support(word).len());
        ensure_items(self.weights.iter().copied(), weights, "a weight is wrong")?;
        let distances = given.pairs().map(|(a, b)| vectors::weight(&vectors::difference(a, b)));
        ensure_items(self.distances.iter().copied(), distances, "a distance is wrong")
    }
}
