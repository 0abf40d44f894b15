//! One step of a factorisation, with how a person would find it.

use serde::{Deserialize, Serialize};

use super::{CommonFactor, DistinctDegree, RootGcd, TrialDivision, Value};
use crate::algebra::{Poly, Scalar};
use crate::trace::rings::Division;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Power {
    pub(crate) factor: Poly,
    pub(crate) power: usize,
}

impl Power {
    pub(crate) fn once(factor: Poly) -> Self {
        Self { factor, power: 1 }
    }

    /// The non-constant pieces, normalised, with equal ones joined.
    pub(crate) fn gathered(pieces: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let mut parts: Vec<Self> = Vec::new();
        for piece in pieces.into_iter().filter(|piece| !piece.factor.is_constant()) {
            let factor = piece.factor.normalised();
            match parts.iter_mut().find(|part| part.factor == factor) {
                Some(part) => part.power += piece.power,
                None => parts.push(Self { factor, power: piece.power }),
            }
        }
        parts
    }
}

/// whole = unit * the product of the parts, which are normalised.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "split")]
pub(crate) struct Split {
    pub(crate) whole: Poly,
    pub(crate) reason: Reason,
    pub(crate) unit: Scalar,
    pub(crate) parts: Vec<Power>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum Reason {
    /// The constant term is 0.
    PowerOfX,
    /// The candidates are tried as far as a root, and each root found is divided out.
    FoundRoots {
        values: Vec<Value>,
        divisions: Vec<Division>,
    },
    RootGcd(RootGcd),
    TrialDivision(TrialDivision),
    /// Every exponent is a multiple of the characteristic.
    PthPower,
    SquareFree(SquareFree),
    DistinctDegree(DistinctDegree),
}

/// Sorts the irreducible factors by how often they occur.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct SquareFree {
    pub(crate) derivative: Poly,
    pub(crate) common: CommonFactor,
    /// For the multiplicities 1, 2, ...
    pub(crate) layers: Vec<Layer>,
}

/// For the multiplicity k. Multiplicities that the characteristic divides stay in `rest`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Layer {
    /// The product of the factors that occur at least k times.
    pub(crate) at_least: Poly,
    /// What is left when this and the earlier `at_least` are divided out.
    pub(crate) rest: Poly,
    /// The product of those that occur exactly k times.
    pub(crate) exactly: Poly,
}
