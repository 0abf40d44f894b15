//! Proposes new givens for each kind, planting the answer where a blind search would miss it.
//! A proposal may be a poor one: the search reads it, solves it and compares its shape.

mod codes;
mod factoring;
mod fields;
mod linear;
mod numbers;
mod rings;

use dashu_int::IBig;
use serde_json::Value;

use super::dice::Dice;
use crate::algebra::{Poly, Ring, budget, limits};
use crate::notation::Printer;
use crate::problem::{NeverVaried, with_kinds};
use crate::trace::{Proof, Solution};

/// A key's new value, as a sheet would hold it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Typed {
    Text(String),
    List(Vec<String>),
    Table(Vec<(String, String)>),
}

impl Typed {
    fn value(ring: &Ring, value: &Poly) -> Self {
        Self::Text(Printer::canonical(ring).poly(value))
    }

    fn number(n: IBig) -> Self {
        Self::Text(n.to_string())
    }

    fn list(ring: &Ring, values: impl IntoIterator<Item = impl Into<Poly>>) -> Self {
        Self::List(
            values.into_iter().map(|value| Printer::canonical(ring).poly(&value.into())).collect(),
        )
    }

    pub(super) fn to_json(&self) -> Value {
        match self {
            Self::Text(text) => text.as_str().into(),
            Self::List(items) => items.clone().into(),
            Self::Table(entries) => entries.iter().cloned().collect(),
        }
    }
}

type Proposal = Vec<(&'static str, Typed)>;

trait Vary: Proof {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal;
}

impl<P: Proof<Given: NeverVaried>> Vary for P {
    fn propose(&self, _: &P::Given, _: &mut Dice) -> Proposal {
        Vec::new()
    }
}

macro_rules! proposers {
    ($($group:ident { $($kind:ident)* })*) => {
        fn dispatch(original: &Solution, dice: &mut Dice) -> Proposal {
            match original { $($(Solution::$kind(worked) => worked.proof.propose(&worked.given, dice),)*)* }
        }
    };
}
with_kinds!(proposers);

pub(super) fn propose(original: &Solution, dice: &mut Dice) -> Proposal {
    budget::metered(limits::SOLVING_WORK, || dispatch(original, dice)).unwrap_or_default()
}
