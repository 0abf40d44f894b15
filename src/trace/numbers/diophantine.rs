//! The integer solutions of ax + by = c.

use serde::{Deserialize, Serialize};

use crate::algebra::Poly;
use crate::problem::numbers as given;
use crate::trace::Proof;
use crate::trace::rings::{Bezout, Euclid};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum Diophantine {
    /// The gcd does not divide c.
    NoIntegerSolution {
        euclid: Box<Euclid>,
    },
    IntegerSolutions(Box<Solutions>),
}

/// Bézout's identity times `multiple` is one solution. Adding `shift` times the steps gives (x, y).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Solutions {
    pub(crate) bezout: Bezout,
    pub(crate) multiple: Poly,
    /// b and -a over the gcd, or both negated, so that the first is positive.
    pub(crate) steps: [Poly; 2],
    pub(crate) shift: Poly,
    pub(crate) x: Poly,
    pub(crate) y: Poly,
}

impl Diophantine {
    pub(crate) fn euclid(&self) -> &Euclid {
        match self {
            Self::NoIntegerSolution { euclid } => euclid,
            Self::IntegerSolutions(found) => &found.bezout.euclid,
        }
    }
}

impl Proof for Diophantine {
    type Given = given::Diophantine;

    fn answer(&self, _: &Self::Given) -> given::DiophantineAnswer {
        let (x, y) = match self {
            Self::NoIntegerSolution { .. } => (None, None),
            Self::IntegerSolutions(found) => (Some(found.x.clone()), Some(found.y.clone())),
        };
        given::DiophantineAnswer { x, y }
    }
}
