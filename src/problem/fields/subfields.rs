//! The kind `subfields`.

use serde::Serialize;

use super::FIELD;
use crate::algebra::{Field, Ring};
use crate::problem::linear::Count;
use crate::problem::{Given, Hints, Keys, Kind, NeverVaried, Read, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Subfields {
    pub(crate) field: Field,
}

answer!(SubfieldsAnswer {
    sizes: Vec<Count> = "ascending", also_called("subfields orders");
});

impl Given for Subfields {
    type Answer = SubfieldsAnswer;

    const KIND: Kind = Kind {
        name: "subfields",
        about: "Find the subfields of a finite field",
        keys: &[FIELD],
        methods: &[],
        answer: SubfieldsAnswer::FIELDS,
        example: &[("field", "GF(64)")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        Ok(Self { field: keys.field("field")? })
    }

    fn ring(&self) -> Ring {
        Ring::constants(self.field.domain())
    }

    fn hints(&self) -> Hints {
        Hints::of_field(self.field)
    }
}

impl NeverVaried for Subfields {}
