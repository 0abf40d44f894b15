//! The kind `polynomial-order`.

use serde::Serialize;

use super::{POLYNOMIAL_RING, polynomial_ring};
use crate::algebra::{Poly, Ring};
use crate::problem::{Given, Hints, Key, Keys, Kind, Read, Shape, Stated, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct PolynomialOrder {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
}

answer!(PolynomialOrderAnswer {
    order: u64 = "the least e for which f divides x^e - 1", also_called("e ord period");
    primitive: bool = "whether that is q^n - 1, for the degree n", stated(Stated::Property);
});

/// q^n - 1 for a polynomial of degree n over GF(q), which no order of that degree exceeds.
pub(crate) fn greatest_order(f: &Poly) -> Option<u64> {
    (f.domain().size()?.checked_pow(f.degree()?.try_into().ok()?)? - 1).try_into().ok()
}

/// Refuses a polynomial that x has no inverse modulo, or that is constant.
pub(super) fn require_constant_term(keys: &Keys, f: &Poly) -> Read<()> {
    keys.require(
        !f.is_constant(),
        "f",
        "this is constant",
        "give a polynomial of degree 1 or more",
    )?;
    let cause = "the constant term is 0, so this divides no x^e - 1";
    keys.require(!f.coefficient(0).is_zero(), "f", cause, "divide out the power of x")
}

impl Given for PolynomialOrder {
    type Answer = PolynomialOrderAnswer;

    const KIND: Kind = Kind {
        name: "polynomial-order",
        about: "Find the order of a polynomial, and whether it is primitive",
        keys: &[POLYNOMIAL_RING, Key::required("f", Shape::Maths, "A polynomial with f(0) ≠ 0")],
        methods: &[],
        answer: PolynomialOrderAnswer::FIELDS,
        example: &[("ring", "Z_2[x]"), ("f", "x^4 + x^3 + 1")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let ring = polynomial_ring(keys)?;
        let f = keys.element("f", &ring)?;
        require_constant_term(keys, &f)?;
        let cause = "the field's size to the power of this degree is past the limit of 2^64";
        keys.require(greatest_order(&f).is_some(), "f", cause, "use a lower degree")?;
        Ok(Self { ring, f })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }

    fn hints(&self) -> Hints {
        Hints { moduli: vec![self.f.clone()], ..Hints::of_polynomial(&self.f) }
    }
}
