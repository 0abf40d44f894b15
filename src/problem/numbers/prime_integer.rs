//! `irreducible`, in Z.

use serde::Serialize;

use super::{has_ring, small_number};
use crate::algebra::{Poly, Ring};
use crate::problem::factoring::{Irreducible, IrreducibleAnswer};
use crate::problem::{Given, Keys, Kind, Read};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct PrimeInteger {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
    /// f without its sign.
    #[serde(skip)]
    pub(crate) size: u64,
}

impl Given for PrimeInteger {
    type Answer = IrreducibleAnswer;

    const KIND: Kind = Irreducible::KIND;

    fn is_called_for(keys: &Keys) -> bool {
        has_ring(keys, Ring::is_integers)
    }

    fn read(keys: &Keys) -> Read<Self> {
        let ring = keys.ring()?;
        keys.forbid("method", "these methods are for polynomials")?;
        let (f, size) = small_number(keys, &ring)?;
        Ok(Self { ring, f, size })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }
}
