//! The prime factors of a Gaussian integer, from those of its norm.

use serde::{Deserialize, Serialize};

use super::PrimeFactors;
use crate::algebra::Poly;
use crate::problem::factoring::RepeatedFactor;
use crate::problem::numbers as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "gaussian-factors")]
pub(crate) struct FactorGaussian {
    pub(crate) norm: PrimeFactors,
    /// Each Gaussian prime over each prime p of the norm is tried while p divides the norm of
    /// what is left, until it fails.
    pub(crate) trials: Vec<GaussianTrial>,
    /// What is left at the end.
    pub(crate) unit: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct GaussianTrial {
    pub(crate) prime: Poly,
    /// Absent if the division is not exact.
    pub(crate) quotient: Option<Poly>,
}

impl Proof for FactorGaussian {
    type Given = given::FactorGaussian;

    fn answer(&self, _: &Self::Given) -> given::FactorGaussianAnswer {
        let exact: Vec<_> = self.trials.iter().filter(|trial| trial.quotient.is_some()).collect();
        let runs = exact.chunk_by(|a, b| a.prime == b.prime);
        let factors =
            runs.map(|run| RepeatedFactor { factor: run[0].prime.clone(), power: run.len() });
        given::FactorGaussianAnswer { unit: self.unit.clone(), factors: factors.collect() }
    }
}
