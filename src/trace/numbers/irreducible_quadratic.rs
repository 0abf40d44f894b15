//! Whether an element of Z\[√d\] is irreducible, by norms.

use serde::{Deserialize, Serialize};

use crate::algebra::Poly;
use crate::problem::factoring::IrreducibleAnswer;
use crate::problem::numbers as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum IrreducibleQuadratic {
    NormZeroOrOne,
    PrimeNorm,
    /// Neither is a unit.
    FactorByNorm {
        factor: Poly,
        cofactor: Poly,
    },
    NoFactorByNorm {
        /// A unit a + b√d with a, b > 0, where d > 0 and it is needed to bound a search.
        unit: Option<Poly>,
        /// One for each divisor of the norm from 2 to its square root.
        searches: Vec<NormSearch>,
    },
}

/// No element of norm ±`norm` is a factor.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct NormSearch {
    pub(crate) norm: u64,
    /// The least modulus that shows that there is no such element.
    pub(crate) modulus: Option<u64>,
    /// Or else all of them, up to units. None divides f.
    pub(crate) elements: Vec<Poly>,
}

impl Proof for IrreducibleQuadratic {
    type Given = given::IrreducibleQuadratic;

    fn answer(&self, _: &Self::Given) -> IrreducibleAnswer {
        IrreducibleAnswer {
            irreducible: matches!(self, Self::PrimeNorm | Self::NoFactorByNorm { .. }),
        }
    }
}
