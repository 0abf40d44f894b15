//! The kind `units`.

use serde::Serialize;

use super::ANY_RING;
use crate::algebra::{Poly, Ring};
use crate::problem::{Given, Keys, Kind, NeverVaried, Read, Stated, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Units {
    pub(crate) ring: Ring,
}

answer!(UnitsAnswer {
    finite: bool = "whether there are finitely many", stated(Stated::Property);
    constant: bool = "whether they are all constants", stated(Stated::Property);
    #[serde(skip_serializing_if = "Option::is_none")]
    units: Option<Vec<Poly>> = "the units, if there are finitely many";
});

impl Given for Units {
    type Answer = UnitsAnswer;

    const KIND: Kind = Kind {
        name: "units",
        about: "Find the units of a ring",
        keys: &[ANY_RING],
        methods: &[],
        answer: UnitsAnswer::FIELDS,
        example: &[("ring", "Z_4[x]")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        Ok(Self { ring: keys.ring()? })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }
}

impl NeverVaried for Units {}
