//! The sum and the product of an element's conjugates, each taken as often as it comes.

use serde::{Deserialize, Serialize};

use super::Conjugates;
use crate::algebra::Scalar;
use crate::problem::fields as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "trace-and-norm")]
pub(crate) struct TraceAndNorm {
    pub(crate) conjugates: Conjugates,
    pub(crate) trace: Scalar,
    pub(crate) norm: Scalar,
}

impl Proof for TraceAndNorm {
    type Given = given::TraceAndNorm;

    fn answer(&self, _: &Self::Given) -> given::TraceAndNormAnswer {
        given::TraceAndNormAnswer { trace: self.trace.clone(), norm: self.norm.clone() }
    }
}
