//! The kind `units`.

use serde::Serialize;

use super::{ANY_RING, name};
use crate::algebra::Ring;
use crate::problem::{Given, Keys, Kind, Read};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Units {
    pub(crate) ring: Ring,
}

impl Given for Units {
    const KIND: Kind = Kind {
        name: "units",
        about: "Find the units of a ring",
        keys: &[ANY_RING],
        methods: &[],
        answer: &[
            ("finite", "whether there are finitely many"),
            ("constant", "whether they are all constants"),
            ("units", "the units, if there are finitely many"),
        ],
        example: &[("ring", "Z_4[x]")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        Ok(Self { ring: keys.ring()? })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }
}
