//! The kind `power-table`, which is one table of powers.

use serde::{Deserialize, Serialize};

use super::Powers;
use crate::algebra::Poly;
use crate::problem::fields as given;
use crate::trace::Over;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "power-table")]
pub(crate) struct PowerTable {
    pub(crate) table: Powers,
    /// These columns are there if they are asked for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) orders: Option<Vec<u64>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) polynomials: Option<Over<Vec<Poly>>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) zech: Option<Vec<Option<u64>>>,
}

impl Proof for PowerTable {
    type Given = given::PowerTable;

    fn answer(&self, _: &given::PowerTable) -> given::PowerTableAnswer {
        given::PowerTableAnswer {
            powers: self.table.powers.clone(),
            orders: self.orders.clone(),
            polynomials: self.polynomials.as_ref().map(|all| all.parts().1.clone()),
            zech: self.zech.clone(),
        }
    }
}
