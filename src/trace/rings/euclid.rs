//! Euclid's algorithm, and Bézout's identity.

use serde::{Deserialize, Serialize};

use super::Division;
use crate::algebra::{Poly, Scalar};
use crate::problem::rings as given;
use crate::trace::Proof;

/// The gcd of f and g. It stops at a remainder that is zero or a unit.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "euclid")]
pub(crate) struct Euclid {
    pub(crate) f: Poly,
    pub(crate) g: Poly,
    /// Whether g is the larger, and so comes first.
    pub(crate) swapped: bool,
    /// The larger of f and g. In Z it and `second` have lost their signs.
    pub(crate) first: Poly,
    pub(crate) second: Poly,
    pub(crate) rounds: Vec<Round>,
    /// The last divisor, or the remainder that is a unit.
    pub(crate) last: Poly,
    pub(crate) gcd: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Round {
    pub(crate) division: Division,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) rescaled: Option<Rescaled>,
}

/// remainder = unit * rest, and the algorithm goes on with `rest`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Rescaled {
    pub(crate) unit: Scalar,
    pub(crate) inverse: Scalar,
    pub(crate) rest: Poly,
}

impl Round {
    /// The divisor of the next round.
    pub(crate) fn next(&self) -> &Poly {
        self.rescaled.as_ref().map_or(&self.division.remainder, |rescaled| &rescaled.rest)
    }

    /// What the remainder is multiplied by to give [`next`](Self::next).
    pub(crate) fn scale(&self) -> Scalar {
        self.rescaled
            .as_ref()
            .map_or(self.division.remainder.domain().one(), |rescaled| rescaled.inverse.clone())
    }
}

impl Euclid {
    /// The rounds that leave a remainder.
    pub(crate) fn rounds_with_remainder(&self) -> &[Round] {
        let exact = self.rounds.last().is_some_and(|round| round.division.remainder.is_zero());
        &self.rounds[..self.rounds.len() - usize::from(exact)]
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "gcd")]
pub(crate) struct Gcd {
    pub(crate) euclid: Euclid,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) associates: Vec<Associate>,
}

/// value = unit * gcd.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Associate {
    pub(crate) unit: Scalar,
    pub(crate) value: Poly,
}

impl Proof for Gcd {
    type Given = given::Gcd;

    fn answer(&self, given: &given::Gcd) -> impl Serialize {
        #[derive(Serialize)]
        struct Answer<'a> {
            gcd: &'a Poly,
            #[serde(skip_serializing_if = "Option::is_none")]
            all: Option<Vec<&'a Poly>>,
        }
        let all =
            given.all.then(|| self.associates.iter().map(|associate| &associate.value).collect());
        Answer { gcd: &self.euclid.gcd, all }
    }
}

/// gcd = f * p + g * q.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "bezout")]
pub(crate) struct Bezout {
    pub(crate) euclid: Euclid,
    pub(crate) unwinding: Unwinding,
    /// The associate of the gcd that the unwinding ends with.
    pub(crate) found: Row,
    /// The unit that `found` is multiplied by to make it the gcd.
    pub(crate) scale: Scalar,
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

    fn answer(&self, _: &given::Bezout) -> impl Serialize {
        #[derive(Serialize)]
        struct Answer<'a> {
            gcd: &'a Poly,
            p: &'a Poly,
            q: &'a Poly,
        }
        Answer { gcd: &self.euclid.gcd, p: &self.p, q: &self.q }
    }
}
