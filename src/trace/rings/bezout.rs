//! Bézout's identity.

use serde::{Deserialize, Serialize};

use super::Euclid;
use crate::algebra::Poly;
use crate::problem::rings as given;
use crate::trace::Proof;

/// gcd = f * p + g * q.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "bezout")]
pub(crate) struct Bezout {
    pub(crate) euclid: Euclid,
    pub(crate) unwinding: Unwinding,
    /// The associate of the gcd that the unwinding ends with.
    pub(crate) found: Row,
    /// The unit that `found` is multiplied by to make it the gcd.
    pub(crate) scale: Poly,
    pub(crate) p: Poly,
    pub(crate) q: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum Unwinding {
    /// A line for each round that leaves a remainder, the last round first.
    BackSubstitution { lines: Vec<Line> },
    /// Rows for `first` and `second`, then one for each round that leaves a remainder.
    ExtendedTable { rows: Vec<Row> },
}

/// The last remainder as a combination of one round's dividend and divisor.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Line {
    pub(crate) of_dividend: Poly,
    pub(crate) of_divisor: Poly,
}

/// value = f * p + g * q.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Row {
    pub(crate) value: Poly,
    pub(crate) p: Poly,
    pub(crate) q: Poly,
}

impl Proof for Bezout {
    type Given = given::Bezout;

    fn answer(&self, _: &given::Bezout) -> given::BezoutAnswer {
        given::BezoutAnswer { gcd: self.euclid.gcd.clone(), p: self.p.clone(), q: self.q.clone() }
    }
}
