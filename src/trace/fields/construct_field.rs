//! A field of a given size, or why there is none.

use serde::{Deserialize, Serialize};

use super::{Primality, PrimePower};
use crate::algebra::Field;
use crate::problem::fields as given;
use crate::trace::Proof;
use crate::trace::factoring::Irreducibility;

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

    fn answer(&self, _: &given::ConstructField) -> given::ConstructFieldAnswer {
        let (exists, modulus) = match self {
            Self::SizeBelowTwo | Self::SizeNotPrimePower { .. } => (false, None),
            Self::PrimeSize { .. } => (true, None),
            Self::PrimePowerSize { irreducibility, .. } => (true, Some(irreducibility.f.clone())),
        };
        given::ConstructFieldAnswer { exists, modulus }
    }
}
