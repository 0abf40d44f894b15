//! `isomorphisms`.

use serde::Serialize;

use super::{FIELD, powers_if_small};
use crate::algebra::{Field, Letter, Poly, Ring, Scalar};
use crate::notation::Notation;
use crate::problem::{
    Expected, Given, Hints, Key, Keys, Kind, MarkedByComparison, Read, Shape, answer,
};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Isomorphisms {
    pub(crate) field: Field,
    pub(crate) to: Field,
}

impl Isomorphisms {
    /// Whether the fields have one size, but no root of the first modulus is plain to see.
    pub(crate) fn needs_search(&self) -> bool {
        self.field.size() == self.to.size() && self.field.domain() != self.to.domain()
    }
}

answer!(IsomorphismsAnswer {
    images: Vec<Scalar> = "the image of alpha under each, as an element of `to`";
});

impl Given for Isomorphisms {
    type Answer = IsomorphismsAnswer;

    const KIND: Kind = Kind {
        name: "isomorphisms",
        about: "Find every isomorphism from one finite field to another",
        keys: &[FIELD, Key::optional("to", Shape::Maths, "The second field; by default the first")],
        methods: &[],
        answer: IsomorphismsAnswer::FIELDS,
        example: &[("field", "Z_2[x]/<x^3 + x + 1>"), ("to", "Z_2[x]/<x^3 + x^2 + 1>")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (field, to) = (keys.field("field"), keys.optional("to", |key| keys.field(key)));
        Ok(Self { field: field?, to: to?.unwrap_or(field?) })
    }

    fn ring(&self) -> Ring {
        Ring::polynomials(self.to.domain(), Letter::X)
    }

    fn notation(&self) -> Notation {
        if self.needs_search() { powers_if_small(self.to) } else { Notation::Polynomial }
    }

    fn hints(&self) -> Hints {
        Hints { answer_field: Some(self.to), ..Hints::of_field(self.field) }
    }
}

impl MarkedByComparison for Isomorphisms {
    fn expected(answer: IsomorphismsAnswer) -> Expected {
        Expected::Elements(answer.images.into_iter().map(Poly::from).collect())
    }
}
