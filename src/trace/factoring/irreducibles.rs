//! All the monic irreducibles of one degree.

use serde::{Deserialize, Serialize};

use super::Sieve;
use crate::algebra::Poly;
use crate::problem::factoring as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "irreducibles")]
pub(crate) struct Irreducibles {
    pub(crate) listing: Listing,
    pub(crate) polynomials: Vec<Poly>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum Listing {
    AllLinear,
    /// `lower` runs from degree 2 to half the degree.
    Sieves {
        lower: Vec<Sieve>,
        sieve: Sieve,
    },
    FieldPolynomial(FieldPolynomial),
}

/// x^(q^d) - x = quotient * the product of `lower`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct FieldPolynomial {
    pub(crate) polynomial: Poly,
    /// From degree 2 to the largest proper divisor of d.
    pub(crate) sieves: Vec<Sieve>,
    /// The monic irreducibles whose degree is a proper divisor of d.
    pub(crate) lower: Vec<Poly>,
    pub(crate) quotient: Poly,
    /// The monic polynomials of degree d with a constant term, until what is left has degree d.
    pub(crate) trials: Vec<Trial>,
}

/// A division of what is left.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Trial {
    pub(crate) divisor: Poly,
    pub(crate) remainder: Poly,
    /// Where the remainder is 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) quotient: Option<Poly>,
}

impl Proof for Irreducibles {
    type Given = given::Irreducibles;

    fn answer(&self, _: &given::Irreducibles) -> given::IrreduciblesAnswer {
        given::IrreduciblesAnswer { polynomials: self.polynomials.clone() }
    }
}
