//! The kind `trace-and-norm`.

use serde::Serialize;

use super::Conjugates;
use crate::algebra::{Ring, Scalar};
use crate::notation::Notation;
use crate::problem::{Given, Hints, Keys, Kind, Read, answer};

#[derive(Clone, Debug, Serialize)]
#[serde(transparent)]
pub(crate) struct TraceAndNorm(pub(crate) Conjugates);

answer!(TraceAndNormAnswer {
    trace: Scalar = "the sum of the images under the automorphisms", also_called("tr t");
    norm: Scalar = "their product", also_called("n nm");
});

impl TraceAndNorm {
    /// The degree of the field over the subfield.
    pub(crate) fn degree(&self) -> usize {
        let Conjugates { field, over, .. } = self.0;
        field.degree() / field.subfield_degree(over).expect("it was read as a subfield")
    }
}

impl Given for TraceAndNorm {
    type Answer = TraceAndNormAnswer;

    const KIND: Kind = Kind {
        name: "trace-and-norm",
        about: "Find the trace and the norm of an element over a subfield",
        answer: TraceAndNormAnswer::FIELDS,
        example: &[("field", "GF(27)"), ("element", "alpha^2")],
        ..Conjugates::KIND
    };

    fn read(keys: &Keys) -> Read<Self> {
        Conjugates::read(keys).map(Self)
    }

    fn ring(&self) -> Ring {
        self.0.ring()
    }

    fn notation(&self) -> Notation {
        self.0.notation()
    }

    fn hints(&self) -> Hints {
        self.0.hints()
    }
}
