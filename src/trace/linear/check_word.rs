//! Whether a word is a codeword.

use serde::{Deserialize, Serialize};

use super::Model;
use crate::algebra::{Word, vectors};
use crate::problem::linear as given;
use crate::trace::codes::Setup;
use crate::trace::rings::Division;
use crate::trace::{Over, Proof};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "check-word")]
pub(crate) struct CheckWord {
    pub(crate) test: Membership,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule")]
pub(crate) enum Membership {
    #[serde(rename = "member-by-division")]
    Division { setup: Option<Over<Setup>>, division: Box<Division> },
    #[serde(rename = "member-by-syndrome")]
    Syndrome { code: Box<Model>, syndrome: Word },
    /// Where the word is in the list.
    #[serde(rename = "member-of-list")]
    List { place: Option<usize> },
}

impl Proof for CheckWord {
    type Given = given::CheckWord;

    fn answer(&self, _: &Self::Given) -> given::CheckWordAnswer {
        let valid = match &self.test {
            Membership::Division { division, .. } => division.remainder.is_zero(),
            Membership::Syndrome { syndrome, .. } => vectors::is_zero(syndrome),
            Membership::List { place } => place.is_some(),
        };
        given::CheckWordAnswer { valid }
    }
}
