//! The value of an expression.

use serde::{Deserialize, Serialize};

use super::Calculation;
use crate::algebra::Poly;
use crate::problem::rings as given;
use crate::trace::fields::TableArithmetic;
use crate::trace::{Over, Proof};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule")]
pub(crate) enum Evaluate {
    /// The calculation is in the ring spelt out, where an element of GF(q) is a polynomial in alpha.
    #[serde(rename = "evaluate-directly")]
    Direct { calculation: Over<Calculation>, value: Poly },
    #[serde(rename = "evaluate-by-table")]
    ByTable { arithmetic: Over<TableArithmetic>, value: Poly },
}

impl Evaluate {
    pub(crate) fn value(&self) -> &Poly {
        match self {
            Self::Direct { value, .. } | Self::ByTable { value, .. } => value,
        }
    }
}

impl Proof for Evaluate {
    type Given = given::Evaluate;

    fn answer(&self, _: &given::Evaluate) -> given::EvaluateAnswer {
        given::EvaluateAnswer { value: self.value().clone() }
    }
}
