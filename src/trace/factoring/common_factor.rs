//! A gcd that a factoring step needs.

use serde::{Deserialize, Serialize};

use crate::algebra::Poly;
use crate::trace::rings::Euclid;

/// A normalised gcd, with its divisions where a person could do them.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct CommonFactor {
    pub(crate) gcd: Poly,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) euclid: Option<Box<Euclid>>,
}
