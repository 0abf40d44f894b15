//! The codewords that are nearest to a word.

use serde::{Deserialize, Serialize};

use super::{Coset, Model};
use crate::algebra::{Word, vectors};
use crate::problem::linear::{self as given, Search};
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "decode-linear")]
pub(crate) struct DecodeLinear {
    /// A code that is not linear has neither a model nor syndromes.
    pub(crate) code: Option<Model>,
    pub(crate) syndrome: Option<Word>,
    pub(crate) method: Search,
    /// The rows of the standard array or of the table of syndromes, if the method uses one.
    pub(crate) array: Option<Vec<Coset>>,
    /// In order.
    pub(crate) nearest: Vec<Word>,
    pub(crate) message: Option<Word>,
}

impl DecodeLinear {
    pub(crate) fn codeword(&self) -> Option<&Word> {
        self.nearest.first().filter(|_| self.nearest.len() == 1)
    }
}

impl Proof for DecodeLinear {
    type Given = given::DecodeLinear;

    fn answer(&self, given: &Self::Given) -> given::DecodeLinearAnswer {
        let errors = self.codeword().map(|codeword| {
            let places = vectors::support(&vectors::difference(&given.word, codeword));
            let mut errors: Vec<_> =
                places.into_iter().map(|place| given.code.position(place)).collect();
            errors.sort_unstable();
            errors
        });
        given::DecodeLinearAnswer {
            decoded: errors.is_some(),
            nearest: self.nearest.clone(),
            codeword: self.codeword().cloned(),
            message: self.message.clone(),
            errors,
            syndrome: self.syndrome.clone().filter(|_| given.code.given_check().is_some()),
        }
    }
}
