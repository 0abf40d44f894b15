//! The roots of a polynomial in its ring of coefficients.

use serde::{Deserialize, Serialize};

use super::{Candidates, Factorisation, Power, RootGcd, RootLifting, Value};
use crate::algebra::{Poly, Scalar};
use crate::problem::factoring as given;
use crate::trace::{Over, Proof};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "roots")]
pub(crate) struct Roots {
    pub(crate) f: Poly,
    pub(crate) search: RootSearch,
    /// In order.
    pub(crate) roots: Vec<Scalar>,
    /// For a non-zero polynomial over a field.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) multiplicities: Option<Multiplicities>,
}

/// f = rest * the product of x - root to a power for each root, and `rest` has none of the roots.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Multiplicities {
    pub(crate) linear: Vec<Power>,
    pub(crate) rest: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum RootSearch {
    NonZeroConstant,
    EveryElement {
        values: Vec<Value>,
    },
    RootGcd(RootGcd),
    /// f = content * x^power * reduced. Over Z the only denominator is 1.
    RationalRoots {
        content: Scalar,
        power: usize,
        reduced: Poly,
        candidates: Candidates,
        values: Vec<Value>,
    },
    /// The least modulus with no root is n.
    NoRootModN {
        n: u64,
        reduced: Over<Roots>,
    },
    LinearFactors {
        factorisation: Box<Factorisation>,
    },
    RootLifting(RootLifting),
}

impl Proof for Roots {
    type Given = given::Roots;

    fn answer(&self, _: &given::Roots) -> given::RootsAnswer {
        let powers = |found: &Multiplicities| found.linear.iter().map(|part| part.power).collect();
        given::RootsAnswer {
            roots: self.roots.clone(),
            multiplicities: self.multiplicities.as_ref().map(powers),
        }
    }
}
