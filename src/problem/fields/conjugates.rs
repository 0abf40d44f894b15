//! `conjugates` and `minimal-polynomial`.

use serde::Serialize;

use super::{ELEMENT, Element, FIELD, powers_if_small};
use crate::algebra::{Field, Letter, Ring};
use crate::notation::Notation;
use crate::problem::{Choice, Given, Key, Keys, Kind, Read, Shape, choices};

const OVER: Key =
    Key::optional("over", Shape::Number, "The size of a subfield; by default the prime field");

fn subfield_size(keys: &Keys, field: Field) -> Read<u64> {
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

impl Given for Conjugates {
    const KIND: Kind = Kind {
        name: "conjugates",
        about: "Find the conjugates of an element over a subfield",
        keys: &[FIELD, ELEMENT, OVER],
        methods: &[],
        answer: &[("conjugates", "the element, its power q, its power q^2, and so on")],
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
}

choices!(MinimalMethod {
    Conjugates = "conjugates": "Multiply out the product over the conjugates",
    LinearAlgebra = "linear-algebra": "Find the first linear dependence among the element's powers",
    Cosets = "cosets": "Take the polynomial of the leader of the element's cyclotomic coset",
});

#[derive(Clone, Debug, Serialize)]
pub(crate) struct MinimalPolynomial {
    pub(crate) field: Field,
    pub(crate) element: Element,
    pub(crate) over: u64,
    pub(crate) method: Option<MinimalMethod>,
}

impl Given for MinimalPolynomial {
    const KIND: Kind = Kind {
        name: "minimal-polynomial",
        about: "Find the minimal polynomial of an element over a subfield",
        keys: &[FIELD, ELEMENT, OVER],
        methods: MinimalMethod::NAMED,
        answer: &[("polynomial", "monic, with coefficients in the subfield")],
        example: &[("field", "Z_2[x]/<x^3 + x^2 + 1>"), ("element", "alpha^3")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (field, method) = (keys.field("field"), keys.method());
        let field = field?;
        let (element, over) = (Element::read(keys, "element", field), subfield_size(keys, field));
        Ok(Self { field, element: element?, over: over?, method: method? })
    }

    fn ring(&self) -> Ring {
        Ring::polynomials(self.field.domain(), Letter::X)
    }

    fn notation(&self) -> Notation {
        powers_if_small(self.field)
    }
}
