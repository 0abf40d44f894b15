//! Whether a ring is a field, and whether there is a field of some size.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::PrimePower;
use crate::algebra::{Field, Poly};
use crate::notation::Int;
use crate::problem::fields as given;
use crate::trace::factoring::Irreducibility;
use crate::trace::{Over, Proof};

/// n is prime.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "primality")]
pub(crate) struct Primality {
    pub(crate) n: u64,
    /// Every prime up to the square root of n, unless they are too many to try by hand.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) trials: Option<Vec<TrialRemainder>>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct TrialRemainder {
    pub(crate) prime: u64,
    pub(crate) remainder: u64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum IsField {
    /// Q, R or C.
    NumberField,
    /// The letter of a ring of all polynomials has no inverse.
    LetterIsNoUnit,
    /// In Z, or a quotient of Z\[x\], 2 has no inverse.
    TwoIsNoUnit,
    /// Z_p.
    PrimeResidues { primality: Primality },
    /// The coefficients are modulo n = left * right, where 1 < left <= right.
    CompositeResidues { left: Int, right: Int },
    /// K\[x\]/⟨m⟩ over a field K, or GF(p^k) spelt out as one. The proof is in K\[x\].
    QuotientByModulus { irreducibility: Over<Irreducibility> },
}

impl Proof for IsField {
    type Given = given::IsField;

    fn answer(&self, _: &given::IsField) -> impl Serialize {
        let field = match self {
            Self::NumberField | Self::PrimeResidues { .. } => true,
            Self::LetterIsNoUnit | Self::TwoIsNoUnit | Self::CompositeResidues { .. } => false,
            Self::QuotientByModulus { irreducibility } => irreducibility.parts().1.is_irreducible(),
        };
        BTreeMap::from([("field", field)])
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum ConstructField {
    /// A field has both 0 and 1.
    SizeBelowTwo,
    /// The factorisation of the size has more than one prime.
    SizeNotPrimePower {
        primes: Vec<PrimePower>,
    },
    PrimeSize {
        primality: Primality,
    },
    /// The field that `GF(size)` stands for, with a proof that its modulus is irreducible.
    PrimePowerSize {
        field: Field,
        irreducibility: Box<Irreducibility>,
    },
}

impl Proof for ConstructField {
    type Given = given::ConstructField;

    fn answer(&self, _: &given::ConstructField) -> impl Serialize {
        #[derive(Serialize)]
        struct Answer<'a> {
            exists: bool,
            #[serde(skip_serializing_if = "Option::is_none")]
            modulus: Option<&'a Poly>,
        }
        let (exists, modulus) = match self {
            Self::SizeBelowTwo | Self::SizeNotPrimePower { .. } => (false, None),
            Self::PrimeSize { .. } => (true, None),
            Self::PrimePowerSize { irreducibility, .. } => (true, Some(&irreducibility.f)),
        };
        Answer { exists, modulus }
    }
}
