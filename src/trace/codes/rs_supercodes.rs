//! The Reed–Solomon codes whose subfield subcode is a given BCH code.

use serde::{Deserialize, Serialize};

use crate::algebra::Poly;
use crate::problem::codes::{self as given, Run};
use crate::trace::Proof;
use crate::trace::fields::Coset;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "rs-supercodes")]
pub(crate) struct RsSupercodes {
    /// The exponents of the zeros that define the code.
    pub(crate) required: Vec<u64>,
    /// The coset of each required zero that is not in an earlier one.
    pub(crate) cosets: Vec<Coset>,
    /// The runs of zeros that cannot be lengthened.
    pub(crate) runs: Vec<Run>,
    /// By distance, then by first root.
    pub(crate) supercodes: Vec<Supercode>,
}

/// A run of zeros that meets every coset.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Supercode {
    pub(crate) run: Run,
    pub(crate) distance: usize,
    pub(crate) dimension: usize,
    /// The rows of its check matrix, if that fits a page.
    pub(crate) check: Vec<Poly>,
}

impl Proof for RsSupercodes {
    type Given = given::RsSupercodes;

    fn answer(&self, _: &given::RsSupercodes) -> given::RsSupercodesAnswer {
        let parameters = |code: &Supercode| given::SupercodeParameters {
            first_root: code.run.first,
            distance: code.distance,
        };
        given::RsSupercodesAnswer {
            supercodes: self.supercodes.iter().map(parameters).collect(),
            largest_dimension: self.supercodes.iter().map(|code| code.dimension).max(),
        }
    }
}
