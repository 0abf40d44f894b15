//! Whether a ring is a field.

use serde::{Deserialize, Serialize};

use super::Primality;
use crate::notation::Int;
use crate::problem::fields as given;
use crate::trace::factoring::Irreducibility;
use crate::trace::{Over, Proof};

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

    fn answer(&self, _: &given::IsField) -> given::IsFieldAnswer {
        let field = match self {
            Self::NumberField | Self::PrimeResidues { .. } => true,
            Self::LetterIsNoUnit | Self::TwoIsNoUnit | Self::CompositeResidues { .. } => false,
            Self::QuotientByModulus { irreducibility } => irreducibility.parts().1.is_irreducible(),
        };
        given::IsFieldAnswer { field }
    }
}
