//! `interpolate`.

use std::collections::BTreeSet;

use serde::Serialize;

use super::{forbid_nested_roots, name};
use crate::algebra::{Letter, Poly, Ring, Scalar};
use crate::notation::{Misread, Printer, Scope};
use crate::problem::{Choice, Given, Kept, Key, Keys, Kind, Read, Refusal, Shape, answer, choices};

choices!(InterpolateMethod {
    Lagrange = "lagrange": "Add up Lagrange's basis polynomials",
});

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Interpolate {
    pub(crate) ring: Ring,
    /// Distinct, and as many as the values.
    pub(crate) at: Vec<Scalar>,
    pub(crate) values: Vec<Scalar>,
}

answer!(InterpolateAnswer {
    polynomial: Poly = "of degree less than the number of points", kept(Kept::Degrees);
});

impl Given for Interpolate {
    type Answer = InterpolateAnswer;

    const KIND: Kind = Kind {
        name: "interpolate",
        about: "Find the polynomial of least degree through some points",
        keys: &[
            Key::required("ring", Shape::Maths, "The polynomials over a field"),
            Key::required(
                "at",
                Shape::List,
                "The distinct points. In GF(q) a bare integer is read as in a word",
            ),
            Key::required("values", Shape::List, "The value at each"),
        ],
        methods: InterpolateMethod::NAMED,
        answer: InterpolateAnswer::FIELDS,
        example: &[("ring", "Z_7[x]"), ("at", "1, 2, 4"), ("values", "3, 1, 2")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let over_field = |ring: &Ring| ring.domain.is_field() && ring.modulus.is_none();
        let offer = "interpolates only in the polynomials over a field";
        let (typed, method) =
            (keys.ring_that(over_field, offer), keys.method::<InterpolateMethod>());
        let typed = typed?;
        let ring = Ring { letter: typed.letter.or(Some(Letter::X)), ..typed };
        let scope = Scope::of(&ring);
        let constants = |key| {
            keys.list(key, |entry| keys.in_scope(entry, &scope, |text| constant(text, &scope)))
        };
        let (values, at) = (constants("values"), constants("at")?);
        let (values, mut seen) = (values?, BTreeSet::new());
        keys.require(
            !at.is_empty(),
            "at",
            "there is no point to pass through",
            "give at least one",
        )?;
        let cause = format!("`at` has {} and `values` has {}", at.len(), values.len());
        keys.require(at.len() == values.len(), "values", cause, "give one value for each point")?;
        forbid_nested_roots(keys, "at", [&Poly::new(ring.domain, at.clone())])?;
        if let Some(twice) = at.iter().find(|point| !seen.insert(*point)) {
            let cause = format!(
                "the point {} comes twice in {}",
                Printer::canonical(&ring).scalar(twice),
                name(&ring)
            );
            return Err(keys.refuse(Refusal::at("at", cause, "use distinct points")));
        }
        method.map(|_| Self { ring, at, values })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }
}

fn constant(text: &str, scope: &Scope) -> Result<Scalar, Misread> {
    let domain = scope.ring.domain;
    let numbered = text
        .trim()
        .parse()
        .ok()
        .filter(|_| domain.is_extension())
        .and_then(|index| domain.element(index));
    let value = numbered.map_or_else(|| scope.read(text), |element| Ok(element.into()))?;
    let fault = || {
        Misread::new(
            0..text.len(),
            "this is not a constant",
            "give an element of the field of coefficients",
        )
    };
    value.is_constant().then(|| value.leading()).ok_or_else(fault)
}
