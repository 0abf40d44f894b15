//! The kind `factor`, which is one factorisation.

use serde::{Deserialize, Serialize};

use super::{Factorisation, Power};
use crate::problem::factoring as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Factor(pub(crate) Factorisation);

impl Proof for Factor {
    type Given = given::Factor;

    fn answer(&self, _: &given::Factor) -> given::FactorAnswer {
        let factors = self.0.factors.iter().cloned();
        let factors =
            factors.map(|Power { factor, power }| given::RepeatedFactor { factor, power });
        given::FactorAnswer { unit: self.0.unit.clone(), factors: factors.collect() }
    }
}
