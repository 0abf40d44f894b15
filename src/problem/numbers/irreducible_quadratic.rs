//! `irreducible`, in Z\[√d\].

use serde::Serialize;

use super::{has_ring, small_number};
use crate::algebra::{Domain, Poly, Ring};
use crate::problem::factoring::{Irreducible, IrreducibleAnswer};
use crate::problem::{Given, Keys, Kind, Read};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct IrreducibleQuadratic {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
    #[serde(skip)]
    pub(crate) d: i64,
    /// The norm of f, without its sign.
    #[serde(skip)]
    pub(crate) size: u64,
}

impl Given for IrreducibleQuadratic {
    type Answer = IrreducibleAnswer;

    const KIND: Kind = Irreducible::KIND;

    fn is_called_for(keys: &Keys) -> bool {
        has_ring(keys, |ring| ring.domain == Domain::Integers && ring.radicand().is_some())
    }

    fn read(keys: &Keys) -> Read<Self> {
        let ring = keys.ring()?;
        keys.forbid("method", "these methods are for polynomials")?;
        let (f, size) = small_number(keys, &ring)?;
        Ok(Self { d: ring.radicand().expect("this form was called for"), ring, f, size })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }
}
