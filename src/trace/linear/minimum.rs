//! The weights of a code's words, and its minimum distance.

use serde::{Deserialize, Serialize};

use crate::algebra::{Field, Scalar, Word, vectors};
use crate::problem::codes::Run;
use crate::problem::linear::{Count, LinearCode};
use crate::trace::Over;
use crate::trace::codes::Distance;

/// How many codewords have each weight, from 0 to the length.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "weight-distribution")]
pub(crate) struct Spectrum {
    /// The same for the dual code, if the MacWilliams identity gives the counts from those.
    pub(crate) dual: Option<Vec<usize>>,
    pub(crate) counts: Vec<Count>,
}

impl Spectrum {
    pub(crate) fn least_weight(&self) -> Option<usize> {
        (1..self.counts.len()).find(|&weight| !self.counts[weight].0.is_zero())
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule")]
pub(crate) enum Minimum {
    /// The first two words of a list that are closest.
    #[serde(rename = "closest-pair")]
    Pair { first: usize, second: usize, distance: usize },
    /// It is read off the weight distribution.
    #[serde(rename = "least-weight")]
    Weight { distance: usize },
    /// No columns of the check matrix that are fewer than `lower` are dependent.
    #[serde(rename = "independent-columns")]
    Columns { lower: usize, witness: Word },
    /// The code's design gives a bound that the witness meets.
    #[serde(rename = "designed-distance")]
    Designed { witness: Word },
    #[serde(rename = "distance-of-multiples")]
    Multiples { distance: Over<Distance> },
}

impl Minimum {
    /// The least and the greatest value that the distance can have.
    pub(crate) fn bounds(&self) -> (usize, usize) {
        match self {
            Self::Pair { distance, .. } | Self::Weight { distance } => (*distance, *distance),
            Self::Columns { lower, witness } => (*lower, vectors::weight(witness)),
            Self::Designed { witness } => (vectors::weight(witness), vectors::weight(witness)),
            Self::Multiples { distance } => (distance.parts().1.lower, distance.parts().1.upper),
        }
    }

    pub(crate) fn exact(&self) -> Option<usize> {
        let (lower, upper) = self.bounds();
        (lower == upper).then_some(lower)
    }

    /// Whether the code meets the Hamming bound, and whether it meets the Singleton bound.
    pub(crate) fn meets_bounds(&self, code: &LinearCode) -> Option<(bool, bool)> {
        let (d, space) = (self.exact()?, code.space());
        let is_perfect = code.size() * space.ball((d - 1) / 2) == space.size();
        Some((is_perfect, code.size() == space.of_length(code.n() + 1 - d).size()))
    }
}

/// Consecutive powers of an element of order n, at which a generator over Z_p is zero.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct CyclicZeros {
    /// The element lies in the standard field with p^degree elements.
    pub(crate) degree: usize,
    /// It is this power of that field's primitive element.
    pub(crate) exponent: u64,
    pub(crate) run: Run,
}

impl CyclicZeros {
    /// A person could be asked to work in a field of this size.
    pub(crate) const LARGEST_FIELD: u64 = 1 << 12;

    /// The field and the element, unless the field is too large.
    pub(crate) fn root(&self, p: u64) -> Option<(Field, Scalar)> {
        let size = p.checked_pow(u32::try_from(self.degree).ok()?)?;
        (2..=Self::LARGEST_FIELD).contains(&size).then(|| {
            let field = Field::standard(p, self.degree as u32);
            (field, field.primitive().pow(self.exponent))
        })
    }
}
