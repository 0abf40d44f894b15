//! The kind `factor`, which is one factorisation.

use serde::{Deserialize, Serialize};

use super::{Factorisation, Power};
use crate::algebra::Scalar;
use crate::problem::factoring as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Factor(pub(crate) Factorisation);

impl Proof for Factor {
    type Given = given::Factor;

    fn answer(&self, _: &given::Factor) -> impl Serialize {
        #[derive(Serialize)]
        struct Answer<'a> {
            unit: &'a Scalar,
            factors: &'a [Power],
        }
        Answer { unit: &self.0.unit, factors: &self.0.factors }
    }
}
