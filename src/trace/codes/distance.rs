//! The minimum distance, or bounds on it.

use serde::{Deserialize, Serialize};

use crate::algebra::Poly;
use crate::problem::codes::Run;
use crate::trace::linear::CyclicZeros;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "code-distance")]
pub(crate) struct Distance {
    pub(crate) argument: LowerBound,
    pub(crate) lower: usize,
    /// A non-zero codeword, whose weight is `upper`.
    pub(crate) witness: Poly,
    pub(crate) upper: usize,
    /// The number of errors that the lower bound lets a decoder correct.
    pub(crate) corrects: usize,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum LowerBound {
    /// The longest run of consecutive zeros.
    BchBound { run: Run },
    /// The BCH bound, for a cyclic code whose zeros are not given.
    CyclicBound { zeros: CyclicZeros },
    /// A non-zero message has fewer than k roots among the points.
    FewRoots,
    /// Every codeword is weighed.
    WeightCounts { weights: Vec<WeightCount> },
    /// No lighter pattern has remainder zero, starting from the BCH bound if there is one.
    NoLighterMultiple,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct WeightCount {
    pub(crate) weight: usize,
    pub(crate) count: usize,
}
