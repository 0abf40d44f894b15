//! The inverse of an element, or why it has none.

use serde::{Deserialize, Serialize};

use super::{Bezout, Euclid};
use crate::algebra::{Poly, Scalar};
use crate::problem::rings as given;
use crate::trace::{Over, Proof};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "inverse")]
pub(crate) struct Inverse {
    pub(crate) f: Poly,
    pub(crate) argument: Inversion,
    pub(crate) inverse: Option<Poly>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule")]
pub(crate) enum Inversion {
    /// Zero, one, or a number of Z, Q, R or C.
    #[serde(rename = "inverse-at-sight")]
    AtSight,
    /// Over an integral domain degrees add, so only a constant can be a unit.
    #[serde(rename = "inverse-ruled-out-by-degree")]
    RuledOutByDegree,
    /// A constant is a unit just when it is one among the coefficients.
    #[serde(rename = "inverse-of-constant")]
    OfConstant { among_coefficients: Over<Inverse> },
    /// In Z\[√d\] or Q(√d), f times its conjugate is its norm.
    #[serde(rename = "inverse-by-conjugate")]
    ByConjugate { conjugate: Poly, norm: Scalar },
    /// f and the modulus are coprime.
    #[serde(rename = "inverse-by-bezout")]
    ByBezout { bezout: Over<Bezout> },
    /// f and the modulus have a common factor.
    #[serde(rename = "inverse-ruled-out-by-gcd")]
    RuledOutByGcd { euclid: Over<Euclid> },
    /// Over Z_n, f has no inverse even modulo a prime that divides n.
    #[serde(rename = "inverse-ruled-out-modulo")]
    RuledOutModulo { prime: u64, reduced: Over<Inverse> },
    /// Over Z_n, the inverses modulo the primes of n give a guess, and each guess a better one.
    #[serde(rename = "inverse-by-lifting")]
    ByLifting { reduced: Vec<Over<Inverse>>, guesses: Vec<Guess> },
}

/// f * value = 1 - error.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Guess {
    pub(crate) value: Poly,
    pub(crate) error: Poly,
}

impl Proof for Inverse {
    type Given = given::Inverse;

    fn answer(&self, _: &given::Inverse) -> given::InverseAnswer {
        given::InverseAnswer { inverse: self.inverse.clone() }
    }
}
