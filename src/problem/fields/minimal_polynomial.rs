//! The kind `minimal-polynomial`.

use serde::Serialize;

use super::conjugates::{OVER, subfield_size};
use super::{ELEMENT, Element, FIELD, powers_if_small};
use crate::algebra::{Field, Letter, Poly, Ring};
use crate::notation::Notation;
use crate::problem::{Choice, Given, Hints, Kept, Key, Keys, Kind, Read, answer, choices};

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

answer!(MinimalPolynomialAnswer {
    polynomial: Poly = "monic, with coefficients in the subfield",
        also_called("minimal-polynomial"), kept(Kept::Degrees);
});

impl Given for MinimalPolynomial {
    type Answer = MinimalPolynomialAnswer;

    const KIND: Kind = Kind {
        name: "minimal-polynomial",
        about: "Find the minimal polynomial of an element over a subfield, or of a number over Q",
        keys: &[
            Key { about: "`Z_p`, `GF(q)`, `GF(q, modulus)`, `Z_p[x]/<m>` or `Q`", ..FIELD },
            Key {
                about: "An element, in `alpha` or `x`. Over `Q`, a number made of rationals, `i`, `sqrt(…)` and `(…)^(1/n)`",
                ..ELEMENT
            },
            OVER,
        ],
        methods: MinimalMethod::NAMED,
        answer: MinimalPolynomialAnswer::FIELDS,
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

    fn hints(&self) -> Hints {
        Hints::of_field(self.field)
    }
}
