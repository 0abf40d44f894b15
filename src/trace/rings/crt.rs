//! A system of congruences.

use serde::{Deserialize, Serialize};

use super::{Bezout, Congruence, Division};
use crate::algebra::Poly;
use crate::problem::rings as given;
use crate::problem::{Given, Hints};
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule")]
pub(crate) enum Crt {
    /// `start` reduces the first residue. The substitutions stop at one that has no solution.
    #[serde(rename = "crt-substitution")]
    Substitution { start: Division, substitutions: Vec<Substitution> },
    #[serde(rename = "crt-formula")]
    Formula(Formula),
}

/// Puts solution + modulus * k into the next congruence, and solves for k.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Substitution {
    pub(crate) congruence: Congruence,
    pub(crate) merged: Option<Merged>,
}

/// The solution of the congruences so far.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Merged {
    pub(crate) solution: Poly,
    pub(crate) modulus: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Formula {
    /// A divisor of each modulus, monic or positive. They are coprime, and their product is the lcm.
    pub(crate) parts: Vec<Poly>,
    /// One for each part but those that are 1.
    pub(crate) terms: Vec<FormulaTerm>,
    /// Divides the sum of the terms by the product of the parts.
    pub(crate) reduction: Division,
    /// Tries the result in each congruence whose part is less than its modulus.
    pub(crate) trials: Vec<Division>,
}

/// value = residue * cofactor * p, where cofactor * p = 1 modulo the part.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct FormulaTerm {
    pub(crate) index: usize,
    pub(crate) bezout: Bezout,
    pub(crate) value: Poly,
}

impl Crt {
    /// The solution and its modulus.
    pub(crate) fn solution(&self) -> Option<(&Poly, &Poly)> {
        match self {
            Self::Substitution { start, substitutions } => match substitutions.last() {
                Some(last) => {
                    last.merged.as_ref().map(|merged| (&merged.solution, &merged.modulus))
                }
                None => Some((&start.remainder, &start.divisor)),
            },
            Self::Formula(Formula { reduction, trials, .. }) => trials
                .iter()
                .all(|trial| trial.remainder.is_zero())
                .then_some((&reduction.remainder, &reduction.divisor)),
        }
    }
}

impl Proof for Crt {
    type Given = given::Crt;

    fn answer(&self, _: &given::Crt) -> given::CongruenceAnswer {
        given::CongruenceAnswer::of(self.solution())
    }

    fn hints(&self, given: &given::Crt) -> Hints {
        let mut hints = given.hints();
        hints.moduli.extend(self.answer(given).modulus);
        hints
    }
}
