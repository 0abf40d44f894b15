//! The kind `cyclotomic-cosets`, which is one table of cosets.

use serde::{Deserialize, Serialize};

use super::Cosets;
use crate::problem::fields as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "cyclotomic-cosets")]
pub(crate) struct CyclotomicCosets {
    pub(crate) cosets: Cosets,
}

impl Proof for CyclotomicCosets {
    type Given = given::CyclotomicCosets;

    fn answer(&self, _: &given::CyclotomicCosets) -> given::CyclotomicCosetsAnswer {
        let mut cosets = self.cosets.cosets.clone();
        cosets.iter_mut().for_each(|members| members.sort_unstable());
        given::CyclotomicCosetsAnswer { cosets }
    }
}
