//! The steps of solutions. They are data: `solve` fills them in, and `verify` judges them.
//!
//! A step serialises as an object whose `rule` says which step it is.

pub(crate) mod codes;
pub(crate) mod effort;
pub(crate) mod factoring;
pub(crate) mod fields;
pub(crate) mod linear;
pub(crate) mod numbers;
mod over;
pub(crate) mod rings;

use serde::Serialize;
use serde::de::DeserializeOwned;

pub(crate) use over::Over;

use crate::algebra::Ring;
use crate::notation::Notation;
use crate::problem::{self, Given, Hints, Kind, with_kinds};

/// The outermost step of a kind's solution.
pub(crate) trait Proof: Serialize + DeserializeOwned {
    type Given: Given;

    /// The answer, read off a proof that has been checked.
    fn answer(&self, given: &Self::Given) -> <Self::Given as Given>::Answer;

    /// The hints of the givens, with any that only the solution can add.
    fn hints(&self, given: &Self::Given) -> Hints {
        given.hints()
    }
}

/// A problem with its proof.
#[derive(Clone, Debug)]
pub(crate) struct Worked<P: Proof> {
    pub(crate) given: P::Given,
    pub(crate) proof: P,
}

/// A job that can be done on a solution of any kind.
pub(crate) trait Visitor {
    type Output;

    fn visit<P: Proof>(self, given: &P::Given, proof: &P) -> Self::Output;
}

macro_rules! solutions {
    ($($group:ident { $($kind:ident)* })*) => {
        #[derive(Clone, Debug)]
        pub(crate) enum Solution {
            $($($kind(Box<Worked<$group::$kind>>),)*)*
        }

        impl Solution {
            pub(crate) fn visit<V: Visitor>(&self, visitor: V) -> V::Output {
                match self { $($(Self::$kind(worked) => visitor.visit(&worked.given, &worked.proof),)*)* }
            }

            pub(crate) fn kind(&self) -> &'static Kind {
                match self { $($(Self::$kind(_) => &problem::$group::$kind::KIND,)*)* }
            }

            pub(crate) fn ring(&self) -> Ring {
                match self { $($(Self::$kind(worked) => worked.given.ring(),)*)* }
            }

            pub(crate) fn notation(&self) -> Notation {
                match self { $($(Self::$kind(worked) => worked.given.notation(),)*)* }
            }

            pub(crate) fn given_hints(&self) -> Hints {
                match self { $($(Self::$kind(worked) => worked.given.hints(),)*)* }
            }

            pub(crate) fn hints(&self) -> Hints {
                match self { $($(Self::$kind(worked) => worked.proof.hints(&worked.given),)*)* }
            }
        }
    };
}
with_kinds!(solutions);
