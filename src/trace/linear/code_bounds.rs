//! Bounds on the number of words in a code.

use serde::{Deserialize, Serialize};

use crate::notation::Int;
use crate::problem::linear::{self as given, Count};
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "code-bounds")]
pub(crate) struct CodeBounds {
    /// The words within (d - 1)/2 of a word, and those within d - 1.
    pub(crate) packed: Count,
    pub(crate) covered: Count,
    pub(crate) hamming: Count,
    pub(crate) singleton: Count,
    pub(crate) gilbert: Count,
}

impl Proof for CodeBounds {
    type Given = given::CodeBounds;

    fn answer(&self, _: &Self::Given) -> given::CodeBoundsAnswer {
        let [hamming, singleton, gilbert] = [&self.hamming, &self.singleton, &self.gilbert]
            .map(|count| Int(count.0.clone().into()));
        given::CodeBoundsAnswer { hamming, singleton, gilbert }
    }
}
