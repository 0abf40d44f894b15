//! The weights of words, and the distances between them.

use serde::{Deserialize, Serialize};

use crate::problem::linear as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "hamming-distance")]
pub(crate) struct HammingDistance {
    pub(crate) weights: Vec<usize>,
    pub(crate) distances: Vec<usize>,
}

impl Proof for HammingDistance {
    type Given = given::HammingDistance;

    fn answer(&self, _: &Self::Given) -> given::HammingDistanceAnswer {
        given::HammingDistanceAnswer {
            weights: self.weights.clone(),
            distances: self.distances.clone(),
        }
    }
}
