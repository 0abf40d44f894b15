//! `order`, in Z_n.

use serde::Serialize;

use super::{has_ring_for_field, residue_ring};
use crate::algebra::{Ring, Scalar};
use crate::problem::fields::Order;
use crate::problem::{Given, Keys, Kind, Read, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct UnitOrder {
    pub(crate) ring: Ring,
    pub(crate) element: Scalar,
}

answer!(UnitOrderAnswer {
    order: Option<u64> = "the least positive exponent that gives 1, or null", also_called("ord");
});

impl Given for UnitOrder {
    type Answer = UnitOrderAnswer;

    const KIND: Kind = Kind { answer: UnitOrderAnswer::FIELDS, ..Order::KIND };

    fn is_called_for(keys: &Keys) -> bool {
        has_ring_for_field(keys)
    }

    fn read(keys: &Keys) -> Read<Self> {
        let ring = residue_ring(keys)?;
        Ok(Self { element: keys.element("element", &ring)?.leading(), ring })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }
}
