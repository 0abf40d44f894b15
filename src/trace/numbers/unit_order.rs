//! The order of a residue modulo n.

use serde::{Deserialize, Serialize};

use super::Totient;
use crate::problem::numbers as given;
use crate::trace::Proof;
use crate::trace::fields::{ElementOrder, Powers};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum UnitOrder {
    /// The element and n have this common factor.
    NotAUnit {
        gcd: u64,
    },
    OrderByPowers {
        table: Powers,
    },
    OrderByTotient {
        totient: Totient,
        found: ElementOrder,
    },
}

impl Proof for UnitOrder {
    type Given = given::UnitOrder;

    fn answer(&self, _: &Self::Given) -> given::UnitOrderAnswer {
        let order = match self {
            Self::NotAUnit { .. } => None,
            Self::OrderByPowers { table } => Some(table.powers.len() as u64),
            Self::OrderByTotient { found, .. } => Some(found.order),
        };
        given::UnitOrderAnswer { order }
    }
}
