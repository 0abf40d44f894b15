//! One linear congruence.

use serde::{Deserialize, Serialize};

use super::{Bezout, Division, Euclid};
use crate::algebra::Poly;
use crate::problem::rings as given;
use crate::trace::Proof;

/// fa = g (mod m). Where there is a `test`, it divides g by gcd(f, m).
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule")]
pub(crate) enum Congruence {
    #[serde(rename = "congruence-solved")]
    Solved {
        bezout: Box<Bezout>,
        test: Division,
        /// Divides p g / gcd by m / gcd, made monic or positive. The remainder is the solution.
        reduction: Division,
    },
    #[serde(rename = "congruence-insoluble")]
    Insoluble { euclid: Box<Euclid>, test: Division },
    /// Small integers, whose gcd is seen at sight. It is cancelled if it divides g.
    #[serde(rename = "congruence-at-sight")]
    AtSight { f: Poly, g: Poly, m: Poly, gcd: Poly, cancelled: Option<Cancelled> },
}

/// multiplier * a = right (mod modulus), in least residues.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Cancelled {
    pub(crate) multiplier: Poly,
    pub(crate) right: Poly,
    pub(crate) modulus: Poly,
    /// Of the multiplier, found by trial.
    pub(crate) inverse: Poly,
    pub(crate) solution: Poly,
}

impl Congruence {
    /// The solution and its modulus.
    pub(crate) fn solution(&self) -> Option<(&Poly, &Poly)> {
        match self {
            Self::Solved { reduction, .. } => Some((&reduction.remainder, &reduction.divisor)),
            Self::Insoluble { .. } => None,
            Self::AtSight { cancelled, .. } => {
                cancelled.as_ref().map(|left| (&left.solution, &left.modulus))
            }
        }
    }
}

impl Proof for Congruence {
    type Given = given::Congruence;

    fn answer(&self, _: &given::Congruence) -> given::CongruenceAnswer {
        given::CongruenceAnswer::of(self.solution())
    }
}
