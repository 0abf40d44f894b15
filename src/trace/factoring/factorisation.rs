//! A complete factorisation.

use serde::{Deserialize, Serialize};

use super::{Irreducibility, Power, Split};
use crate::algebra::{Poly, Ring, Scalar};
use crate::trace::Over;

/// f = unit * the product of the factors. They are irreducible and in order, and they are monic,
/// or over Z primitive.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "factorisation")]
pub(crate) struct Factorisation {
    pub(crate) f: Poly,
    pub(crate) working: Over<Decomposition>,
    pub(crate) unit: Scalar,
    pub(crate) factors: Vec<Power>,
}

impl Factorisation {
    /// The ring that the working is done in.
    pub(crate) fn working_ring(ring: &Ring) -> Ring {
        ring.over_fractions()
    }
}

/// f = constant * start, and the splits take `start` apart into the pieces.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "decomposition")]
pub(crate) struct Decomposition {
    pub(crate) constant: Scalar,
    pub(crate) start: Poly,
    pub(crate) splits: Vec<Split>,
    /// In order.
    pub(crate) pieces: Vec<IrreducibleFactor>,
}

/// A normalised irreducible factor.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct IrreducibleFactor {
    pub(crate) factor: Poly,
    pub(crate) power: usize,
    /// Absent if the factor is linear, or a split has proved it irreducible.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) proof: Option<Irreducibility>,
}
