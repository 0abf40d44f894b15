//! The order of a polynomial: that of x modulo it.

use serde::{Deserialize, Serialize};

use super::{PrimePower, Trial};
use crate::algebra::Poly;
use crate::problem::fields as given;
use crate::trace::Proof;
use crate::trace::factoring::Factorisation;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum PolynomialOrder {
    /// Those of x, x², ..., as far as the first that is 1.
    OrderByRemainders { remainders: Vec<Poly> },
    /// The order is the lcm of those of the irreducible factors, times `multiplier`. That is the
    /// least power of the characteristic that no multiplicity exceeds.
    OrderByFactors {
        factorisation: Box<Factorisation>,
        parts: Vec<FactorOrder>,
        multiplier: u64,
        order: u64,
    },
}

/// For an irreducible of degree d, the trials bring q^d - 1 down to its order.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct FactorOrder {
    pub(crate) primes: Vec<PrimePower>,
    pub(crate) trials: Vec<Trial>,
    pub(crate) order: u64,
}

impl Proof for PolynomialOrder {
    type Given = given::PolynomialOrder;

    fn answer(&self, given: &Self::Given) -> given::PolynomialOrderAnswer {
        let order = match self {
            Self::OrderByRemainders { remainders } => remainders.len() as u64,
            Self::OrderByFactors { order, .. } => *order,
        };
        given::PolynomialOrderAnswer {
            order,
            primitive: Some(order) == given::greatest_order(&given.f),
        }
    }
}
