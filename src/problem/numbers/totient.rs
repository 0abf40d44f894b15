//! The kind `totient`.

use serde::Serialize;

use crate::algebra::Ring;
use crate::problem::{Expected, Given, Key, Keys, Kind, MarkedByComparison, Read, Shape, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Totient {
    pub(crate) n: u64,
}

answer!(TotientAnswer {
    totient: u64 = "φ(n)", also_called("phi φ");
});

impl Given for Totient {
    type Answer = TotientAnswer;

    const KIND: Kind = Kind {
        name: "totient",
        about: "Count the numbers from 1 to n that are coprime to n",
        keys: &[Key::required("n", Shape::Number, "A positive integer below 2^64")],
        methods: &[],
        answer: TotientAnswer::FIELDS,
        example: &[("n", "360")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        Ok(Self { n: keys.number("n", 1..=u64::MAX)? })
    }

    fn ring(&self) -> Ring {
        super::integers()
    }
}

impl MarkedByComparison for Totient {
    fn expected(answer: TotientAnswer) -> Expected {
        Expected::Numbers(vec![(TotientAnswer::totient, Some(answer.totient.into()))])
    }
}
