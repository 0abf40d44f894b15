//! The subfields of a finite field.

use dashu_int::UBig;
use serde::{Deserialize, Serialize};

use crate::algebra::Scalar;
use crate::problem::fields as given;
use crate::problem::linear::Count;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "subfields")]
pub(crate) struct Subfields {
    /// One for each divisor of the field's degree, ascending.
    pub(crate) subfields: Vec<Subfield>,
}

/// Its non-zero elements are the powers of `generator`, the field's primitive element to this exponent.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Subfield {
    pub(crate) degree: usize,
    pub(crate) exponent: u64,
    pub(crate) generator: Scalar,
}

impl Proof for Subfields {
    type Given = given::Subfields;

    fn answer(&self, given: &Self::Given) -> given::SubfieldsAnswer {
        let size = |subfield: &Subfield| {
            Count(UBig::from(given.field.characteristic()).pow(subfield.degree))
        };
        given::SubfieldsAnswer { sizes: self.subfields.iter().map(size).collect() }
    }
}
