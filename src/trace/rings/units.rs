//! The units of a ring.

use serde::{Deserialize, Serialize};

use crate::algebra::{Poly, Scalar};
use crate::notation::Int;
use crate::problem::rings as given;
use crate::trace::factoring::Irreducibility;
use crate::trace::{Over, Proof};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule")]
pub(crate) enum Units {
    /// In Z they are 1 and -1, and in Q, R and C everything but 0.
    #[serde(rename = "units-of-numbers")]
    Numbers,
    /// Each non-zero element of a finite ring, in order, has an inverse or divides zero.
    #[serde(rename = "units-by-listing")]
    Listed { units: Vec<Pairing>, zero_divisors: Vec<Pairing> },
    /// Every unit is a constant: the modulus is linear, or the coefficients have no nilpotent but 0.
    #[serde(rename = "units-are-constants")]
    Constants { of_coefficients: Over<Units> },
    /// Over Z_n, the product of the primes of n is not 0, so 1 + radical * x^k is a unit for every k.
    #[serde(rename = "units-with-nilpotents")]
    Nilpotents { primes: Vec<u64>, radical: Scalar, example: Pairing },
    /// In a quotient over Q, R or C, the non-zero constants are units, and so is this other element.
    #[serde(rename = "units-of-algebra")]
    Algebra {
        example: Pairing,
        /// That the modulus is irreducible, so that the ring is a field. A high degree is not tried.
        irreducibility: Option<Over<Irreducibility>>,
    },
    /// In Z\[x\]/⟨m⟩ for a quadratic m, the norm leaves only these cases.
    #[serde(rename = "units-by-norm")]
    Norm { discriminant: Int, cases: Vec<NormCase> },
    /// In Z\[x\]/⟨m⟩ for a quadratic m, this unit has infinite order.
    #[serde(rename = "units-by-pell")]
    Pell { discriminant: Int, example: Pairing },
}

/// An element with a partner. Their product is 1 for a unit, and 0 for a zero divisor.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Pairing {
    pub(crate) element: Poly,
    pub(crate) partner: Poly,
}

/// The units a + bx with one value of b.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct NormCase {
    pub(crate) b: Scalar,
    pub(crate) units: Vec<Pairing>,
}

impl Units {
    /// The units, if there are finitely many.
    pub(crate) fn listed(&self, ring: &crate::algebra::Ring) -> Option<Vec<Poly>> {
        let elements = |pairings: &[Pairing]| {
            pairings.iter().map(|unit| unit.element.clone()).collect::<Vec<_>>()
        };
        match self {
            Self::Numbers => ring.is_integers().then(|| vec![ring.one(), -ring.one()]),
            Self::Listed { units, .. } => Some(elements(units)),
            Self::Constants { of_coefficients } => {
                let (coefficients, units) = of_coefficients.parts();
                units.listed(coefficients)
            }
            Self::Norm { cases, .. } => {
                Some(cases.iter().flat_map(|case| elements(&case.units)).collect())
            }
            Self::Nilpotents { .. } | Self::Algebra { .. } | Self::Pell { .. } => None,
        }
    }
}

impl Proof for Units {
    type Given = given::Units;

    fn answer(&self, given: &given::Units) -> given::UnitsAnswer {
        let units = self.listed(&given.ring);
        let constant = match &units {
            Some(units) => units.iter().all(Poly::is_constant),
            None => matches!(self, Self::Numbers | Self::Constants { .. }),
        };
        given::UnitsAnswer { finite: units.is_some(), constant, units }
    }
}
