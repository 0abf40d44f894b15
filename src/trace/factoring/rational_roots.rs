//! The rational root theorem.

use dashu_base::BitTest;
use serde::{Deserialize, Serialize};

use super::Value;
use crate::algebra::{Domain, Scalar, budget, integers};
use crate::notation::Int;

/// What the rational root theorem leaves: the positive divisors of the two outer coefficients.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Candidates {
    pub(crate) numerators: Vec<Int>,
    pub(crate) denominators: Vec<Int>,
}

impl Candidates {
    /// Each fraction in lowest terms and then its negative, the integers first.
    pub(crate) fn points(&self, domain: Domain) -> impl Iterator<Item = Scalar> {
        let pairs =
            self.denominators.iter().flat_map(|b| self.numerators.iter().map(move |a| (a, b)));
        pairs
            .inspect(|(a, b)| budget::spend(50 + (a.0.bit_len() + b.0.bit_len()) as u64))
            .filter(|(a, b)| integers::big_gcd(&a.0, &b.0).is_one())
            .filter_map(move |(a, b)| {
                domain.integer(a.0.clone()).divided_by(&domain.integer(b.0.clone()))
            })
            .flat_map(|point| [point.clone(), -point])
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "no-rational-root")]
pub(crate) struct NoRationalRoot {
    pub(crate) candidates: Candidates,
    pub(crate) values: Vec<Value>,
}
