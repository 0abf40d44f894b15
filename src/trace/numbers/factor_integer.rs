//! `factor` in Z, which is one factorisation.

use serde::{Deserialize, Serialize};

use super::PrimeFactors;
use crate::algebra::Domain;
use crate::problem::factoring::{FactorAnswer, RepeatedFactor};
use crate::problem::numbers as given;
use crate::trace::Proof;
use crate::trace::fields::PrimePower;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct FactorInteger(pub(crate) PrimeFactors);

impl Proof for FactorInteger {
    type Given = given::FactorInteger;

    fn answer(&self, given: &Self::Given) -> FactorAnswer {
        let factor = |&PrimePower { prime, power }: &PrimePower| RepeatedFactor {
            factor: Domain::Integers.integer(prime).into(),
            power: power as usize,
        };
        FactorAnswer {
            unit: given.ring.unit_part(&given.f).leading(),
            factors: self.0.primes.iter().map(factor).collect(),
        }
    }
}
