//! The kind `conjugates`.

use serde::Serialize;

use super::{ELEMENT, Element, FIELD, powers_if_small};
use crate::algebra::{Field, Poly, Ring, Scalar};
use crate::notation::Notation;
use crate::problem::{
    Expected, Given, Hints, Key, Keys, Kind, MarkedByComparison, Read, Shape, answer,
};

pub(super) const OVER: Key =
    Key::optional("over", Shape::Number, "The size of a subfield; by default the prime field");

pub(super) fn subfield_size(keys: &Keys, field: Field) -> Read<u64> {
    let p = field.characteristic();
    let over = keys.optional("over", |key| keys.number(key, 0..=u64::MAX))?.unwrap_or(p);
    let degrees = (1..=field.degree()).filter(|&degree| field.degree().is_multiple_of(degree));
    let sizes: Vec<_> =
        degrees.filter_map(|degree| Some(p.checked_pow(degree as u32)?.to_string())).collect();
    keys.require(
        field.subfield_degree(over).is_some(),
        "over",
        format!("a field of size {} has no subfield of size {over}", field.size()),
        format!("use the size of a subfield: {}", sizes.join(", ")),
    )?;
    Ok(over)
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Conjugates {
    pub(crate) field: Field,
    pub(crate) element: Element,
    pub(crate) over: u64,
}

answer!(ConjugatesAnswer {
    conjugates: Vec<Scalar> = "the element, its power q, its power q^2, and so on";
});

impl Given for Conjugates {
    type Answer = ConjugatesAnswer;

    const KIND: Kind = Kind {
        name: "conjugates",
        about: "Find the conjugates of an element over a subfield",
        keys: &[FIELD, ELEMENT, OVER],
        methods: &[],
        answer: ConjugatesAnswer::FIELDS,
        example: &[("field", "GF(16)"), ("element", "alpha^3")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let field = keys.field("field")?;
        let (element, over) = (Element::read(keys, "element", field), subfield_size(keys, field));
        Ok(Self { field, element: element?, over: over? })
    }

    fn ring(&self) -> Ring {
        Ring::constants(self.field.domain())
    }

    fn notation(&self) -> Notation {
        powers_if_small(self.field)
    }

    fn hints(&self) -> Hints {
        Hints::of_field(self.field)
    }
}

impl MarkedByComparison for Conjugates {
    fn expected(answer: ConjugatesAnswer) -> Expected {
        Expected::Conjugates(answer.conjugates.into_iter().map(Poly::from).collect())
    }
}
