//! The roots of a polynomial in its ring of coefficients.

use serde::{Deserialize, Serialize};

use super::{Candidates, Factorisation, Power, RootGcd, Value};
use crate::algebra::{Poly, Scalar};
use crate::notation::Int;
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

/// The roots in Z_n from those modulo each prime power of n. One with no root stands alone.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct RootLifting {
    pub(crate) parts: Vec<PrimePowerRoots>,
    /// With several parts: for each, the class that is 1 modulo it and 0 modulo the others.
    pub(crate) basis: Vec<Scalar>,
    /// With several parts: every root, in order.
    pub(crate) combined: Vec<Combined>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct PrimePowerRoots {
    pub(crate) prime: u64,
    pub(crate) exponent: usize,
    pub(crate) modulus: Int,
    pub(crate) base: Over<Roots>,
    /// To p², p³, ..., for as long as there is a root to lift.
    pub(crate) levels: Vec<Level>,
    pub(crate) roots: Vec<Int>,
}

/// Lifts each root modulo m, in order, to the roots modulo mp.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Level {
    pub(crate) from: Int,
    pub(crate) to: Int,
    pub(crate) lifts: Vec<Lift>,
}

/// root + tm is a root modulo mp exactly when excess + t * slope is 0 modulo p.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Lift {
    pub(crate) root: Int,
    /// f(root)/m modulo p.
    pub(crate) excess: Int,
    /// f'(root) modulo p.
    pub(crate) slope: Int,
    pub(crate) lifted: Vec<Int>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Combined {
    pub(crate) residues: Vec<Int>,
    pub(crate) root: Scalar,
}

impl Proof for Roots {
    type Given = given::Roots;

    fn answer(&self, _: &given::Roots) -> impl Serialize {
        #[derive(Serialize)]
        struct Answer<'a> {
            roots: &'a [Scalar],
            #[serde(skip_serializing_if = "Option::is_none")]
            multiplicities: Option<Vec<usize>>,
        }
        let powers = |found: &Multiplicities| found.linear.iter().map(|part| part.power).collect();
        Answer { roots: &self.roots, multiplicities: self.multiplicities.as_ref().map(powers) }
    }
}
