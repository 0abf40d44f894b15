//! The kind `count-irreducibles`.

use dashu_int::UBig;
use serde::Serialize;

use super::{POLYNOMIAL_RING, polynomial_ring};
use crate::algebra::Ring;
use crate::problem::linear::Count;
use crate::problem::{
    Expected, Given, Key, Keys, Kind, MarkedByComparison, NeverVaried, Read, Shape, answer,
};

/// A count of more bits than this would not fit a line.
const MOST_BITS: usize = 256;

#[derive(Clone, Debug, Serialize)]
pub(crate) struct CountIrreducibles {
    pub(crate) ring: Ring,
    pub(crate) degree: usize,
}

answer!(CountIrreduciblesAnswer {
    count: Count = "of the monic irreducibles", also_called("n irreducible irreducibles");
    #[serde(skip_serializing_if = "Option::is_none")]
    primitive: Option<u64> = "how many of them are primitive, if q^degree is at most 2^64";
});

impl CountIrreducibles {
    pub(crate) fn q(&self) -> UBig {
        self.ring.domain.size().expect("the field is finite").into()
    }

    /// q^degree - 1, if it is small enough to factor.
    pub(crate) fn group_order(&self) -> Option<u64> {
        (self.q().pow(self.degree) - 1u8).try_into().ok()
    }
}

impl Given for CountIrreducibles {
    type Answer = CountIrreduciblesAnswer;

    const KIND: Kind = Kind {
        name: "count-irreducibles",
        about: "Count the monic irreducible and the primitive polynomials of a degree",
        keys: &[POLYNOMIAL_RING, Key::required("degree", Shape::Number, "Their degree")],
        methods: &[],
        answer: CountIrreduciblesAnswer::FIELDS,
        example: &[("ring", "Z_5[x]"), ("degree", "6")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (ring, degree) = (polynomial_ring(keys), keys.number("degree", 1..=MOST_BITS));
        let given = Self { ring: ring?, degree: degree? };
        let cause = format!("the field's size to this power is past the limit of 2^{MOST_BITS}");
        keys.require(
            given.q().pow(given.degree) <= UBig::ONE << MOST_BITS,
            "degree",
            cause,
            "use a lower degree",
        )?;
        Ok(given)
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }
}

impl NeverVaried for CountIrreducibles {}

impl MarkedByComparison for CountIrreducibles {
    fn expected(answer: CountIrreduciblesAnswer) -> Expected {
        let count = (CountIrreduciblesAnswer::count, Some(answer.count.0.into()));
        let primitive =
            answer.primitive.map(|n| (CountIrreduciblesAnswer::primitive, Some(n.into())));
        Expected::Numbers([count].into_iter().chain(primitive).collect())
    }
}
