//! `primitive-elements`, in Z_n.

use serde::Serialize;

use super::{has_ring_for_field, residue_ring};
use crate::algebra::Ring;
use crate::problem::fields::{PrimitiveElements, PrimitiveElementsAnswer};
use crate::problem::{Expected, Given, Keys, Kind, MarkedByComparison, NeverVaried, Read};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct PrimitiveRoots {
    pub(crate) ring: Ring,
    pub(crate) first: bool,
}

impl Given for PrimitiveRoots {
    type Answer = PrimitiveElementsAnswer;

    const KIND: Kind = PrimitiveElements::KIND;

    fn is_called_for(keys: &Keys) -> bool {
        has_ring_for_field(keys)
    }

    fn read(keys: &Keys) -> Read<Self> {
        let (ring, first) = (residue_ring(keys), keys.flag("first", false));
        Ok(Self { ring: ring?, first: first? })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }
}

impl NeverVaried for PrimitiveRoots {}

impl MarkedByComparison for PrimitiveRoots {
    fn expected(answer: PrimitiveElementsAnswer) -> Expected {
        PrimitiveElements::expected(answer)
    }
}
