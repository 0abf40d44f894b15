//! One linear congruence.

use serde::{Deserialize, Serialize};

use super::{Bezout, Division, Euclid};
use crate::algebra::Poly;
use crate::problem::rings as given;
use crate::trace::Proof;

/// fa = g (mod m). Either way, `test` divides g by gcd(f, m).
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
}

impl Congruence {
    /// The solution and its modulus.
    pub(crate) fn solution(&self) -> Option<(&Poly, &Poly)> {
        match self {
            Self::Solved { reduction, .. } => Some((&reduction.remainder, &reduction.divisor)),
            Self::Insoluble { .. } => None,
        }
    }
}

impl Proof for Congruence {
    type Given = given::Congruence;

    fn answer(&self, _: &given::Congruence) -> given::CongruenceAnswer {
        given::CongruenceAnswer::of(self.solution())
    }
}
