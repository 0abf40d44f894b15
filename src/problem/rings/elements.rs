//! The kind `elements`.

use serde::Serialize;

use super::name;
use crate::algebra::{Poly, Ring, limits};
use crate::problem::{Given, Key, Keys, Kind, NeverVaried, Read, Shape, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Elements {
    /// Small enough to list.
    pub(crate) ring: Ring,
    pub(crate) tables: bool,
}

answer!(ElementsAnswer {
    count: usize = "how many there are";
    elements: Vec<Poly> = "the elements";
});

impl Given for Elements {
    type Answer = ElementsAnswer;

    const KIND: Kind = Kind {
        name: "elements",
        about: "List the elements of a finite ring",
        keys: &[
            Key::required("ring", Shape::Maths, "A finite ring"),
            Key::optional("tables", Shape::Flag, "Give the addition and multiplication tables too"),
        ],
        methods: &[],
        answer: ElementsAnswer::FIELDS,
        example: &[("ring", "Z_2[x]/<x^2 + x + 1>"), ("tables", "true")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (tables, ring) = (keys.flag("tables", false), keys.ring()?);
        let (tables, fix) = (tables?, "use a ring such as `Z_6`, `GF(8)` or `Z_3[x]/<x^2 + 1>`");
        keys.require(
            ring.is_finite(),
            "ring",
            format!("{} is infinite, so it cannot be listed", name(&ring)),
            fix,
        )?;
        let at_most = |most: usize| ring.size().is_some_and(|size| size <= most as u128);
        let cause =
            format!("listing {} is past the limit of {} elements", name(&ring), limits::LISTING);
        keys.require(at_most(limits::LISTING), "ring", cause, "use a smaller ring")?;
        let cause = format!(
            "the tables of {} are past the limit of {} elements",
            name(&ring),
            limits::LISTING.isqrt()
        );
        keys.require(
            !tables || at_most(limits::LISTING.isqrt()),
            "tables",
            cause,
            "leave `tables` out, or use a smaller ring",
        )?;
        Ok(Self { ring, tables })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }
}

impl NeverVaried for Elements {}
