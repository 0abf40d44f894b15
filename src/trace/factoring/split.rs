//! One step of a factorisation, with how a person would find it.

use serde::{Deserialize, Serialize};

use super::CosetSplit;
use super::{
    Candidates, Case, Cyclotomic, DistinctDegree, Lifting, Quadratic, Recombination, RootGcd,
    SquareFree, TrialDivision, Value,
};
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
        /// Absent over a finite field, where every element is a candidate.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        candidates: Option<Candidates>,
        values: Vec<Value>,
        divisions: Vec<Division>,
    },
    RootGcd(RootGcd),
    TrialDivision(TrialDivision),
    /// Every exponent is a multiple of the characteristic.
    PthPower,
    SquareFree(SquareFree),
    DistinctDegree(DistinctDegree),
    /// whole = multiple * (a² - b²).
    DifferenceOfSquares {
        multiple: Scalar,
        a: Poly,
        b: Poly,
    },
    /// whole = a³ + b³.
    SumOfCubes {
        a: Poly,
        b: Poly,
    },
    QuadraticFormula(Quadratic),
    /// Over R or C, the whole vanishes at `root`, and x - root is divided out.
    SpottedRoot {
        root: Scalar,
        division: Division,
    },
    /// The terms of the whole fall into groups, each `common` times one term of `multipliers`.
    Grouping {
        common: Poly,
        multipliers: Poly,
    },
    /// Over GF(q) the whole is x^q - x or x^(q - 1) - 1.
    EveryRoot,
    CosetSplit(CosetSplit),
    /// The whole is x^n - 1 or x^n + 1.
    Cyclotomic {
        factors: Vec<Cyclotomic>,
    },
    /// The cases of a quartic's equated coefficients, as far as one that works.
    TwoQuadratics {
        cases: Vec<Case>,
    },
    /// Each lifted factor is in one of the groups.
    Zassenhaus {
        lifting: Lifting,
        groups: Vec<Recombination>,
    },
}
