//! The kind `irreducible`, which is one proof of irreducibility or reducibility.

use serde::{Deserialize, Serialize};

use super::Irreducibility;
use crate::problem::factoring as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Irreducible(pub(crate) Irreducibility);

impl Proof for Irreducible {
    type Given = given::Irreducible;

    fn answer(&self, _: &given::Irreducible) -> given::IrreducibleAnswer {
        given::IrreducibleAnswer { irreducible: self.0.is_irreducible() }
    }
}
