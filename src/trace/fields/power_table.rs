//! The kind `power-table`, which is one table of powers.

use serde::{Deserialize, Serialize};

use super::Powers;
use crate::problem::fields as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "power-table")]
pub(crate) struct PowerTable {
    pub(crate) table: Powers,
}

impl Proof for PowerTable {
    type Given = given::PowerTable;

    fn answer(&self, _: &given::PowerTable) -> given::PowerTableAnswer {
        given::PowerTableAnswer { powers: self.table.powers.clone() }
    }
}
