//! The kind `power-table`, which is one table of powers.

use std::collections::BTreeMap;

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

    fn answer(&self, _: &given::PowerTable) -> impl Serialize {
        BTreeMap::from([("powers", &self.table.powers)])
    }
}
