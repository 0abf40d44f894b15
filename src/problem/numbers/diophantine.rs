//! The kind `diophantine`.

use serde::Serialize;

use crate::algebra::{Poly, Ring};
use crate::problem::{Given, Key, Keys, Kind, Read, Shape, answer};

/// ax + by = c, where neither a nor b is 0.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Diophantine {
    pub(crate) a: Poly,
    pub(crate) b: Poly,
    pub(crate) c: Poly,
}

answer!(DiophantineAnswer {
    x: Option<Poly> = "the least that is not negative, or null";
    y: Option<Poly> = "the y that goes with it, or null";
});

impl Given for Diophantine {
    type Answer = DiophantineAnswer;

    const KIND: Kind = Kind {
        name: "diophantine",
        about: "Solve ax + by = c in integers",
        keys: &[
            Key::required("a", Shape::Number, "The coefficient of x"),
            Key::required("b", Shape::Number, "The coefficient of y"),
            Key::required("c", Shape::Number, "The right side"),
        ],
        methods: &[],
        answer: DiophantineAnswer::FIELDS,
        example: &[("a", "84"), ("b", "54"), ("c", "18")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let ring = super::integers();
        let coefficient = |key| {
            let value = keys.element(key, &ring)?;
            let cause = "this coefficient is zero, which leaves only one unknown";
            keys.require(!value.is_zero(), key, cause, "give a non-zero coefficient")
                .map(|()| value)
        };
        let (a, b, c) = (coefficient("a"), coefficient("b"), keys.element("c", &ring));
        Ok(Self { a: a?, b: b?, c: c? })
    }

    fn ring(&self) -> Ring {
        super::integers()
    }
}
