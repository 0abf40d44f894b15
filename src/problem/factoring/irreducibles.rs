//! `irreducibles`.

use serde::Serialize;

use super::{factorial_ring, name};
use crate::algebra::{Poly, Ring, counting, limits};
use crate::problem::{Choice, Given, Key, Keys, Kind, NeverVaried, Read, Shape, answer, choices};

choices!(IrreduciblesMethod {
    Sieve = "sieve": "Cross out the reducible ones",
    FieldPolynomial = "field-polynomial": "Factor x^q - x, where q is the size of the field to the power of the degree",
});

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Irreducibles {
    pub(crate) ring: Ring,
    pub(crate) degree: usize,
    pub(crate) method: Option<IrreduciblesMethod>,
}

answer!(IrreduciblesAnswer {
    polynomials: Vec<Poly> = "the monic irreducibles, in order";
});

impl Given for Irreducibles {
    type Answer = IrreduciblesAnswer;

    const KIND: Kind = Kind {
        name: "irreducibles",
        about: "List the monic irreducible polynomials of one degree",
        keys: &[
            Key::required("ring", Shape::Maths, "The polynomials over a finite field"),
            Key::required("degree", Shape::Number, "Their degree"),
        ],
        methods: IrreduciblesMethod::NAMED,
        answer: IrreduciblesAnswer::FIELDS,
        example: &[("ring", "Z_2[x]"), ("degree", "4")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (ring, degree) = (factorial_ring(keys), keys.number("degree", 1..=limits::DEGREE));
        let (method, ring, degree) = (keys.method(), ring?, degree?);
        let cause = format!(
            "workings lists irreducibles only over a finite field, and not in {}",
            name(&ring)
        );
        keys.require(ring.domain.is_finite(), "ring", cause, "use a ring such as `Z_3[x]`")?;
        let count = ring.domain.size().and_then(|q| counting::irreducibles(q, degree));
        keys.require(
            count.is_some_and(|count| count <= limits::LISTING),
            "degree",
            format!("the list would pass the limit of {} polynomials", limits::LISTING),
            "use a smaller degree or a smaller field",
        )?;
        Ok(Self { ring, degree, method: method? })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }
}

impl NeverVaried for Irreducibles {}
