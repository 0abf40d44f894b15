//! The powers of an element of a field.

use std::collections::BTreeSet;
use std::iter::successors;

use serde::{Deserialize, Serialize};

use crate::algebra::{Poly, Scalar};
use crate::trace::Over;

/// The table of base^0, base^1, ..., up to just before 1 comes again.
///
/// `table | show` prints it the first time on a sheet, and after that a sentence that cites it.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "powers")]
pub(crate) struct Powers {
    pub(crate) base: Scalar,
    pub(crate) powers: Vec<Scalar>,
    /// Each power times the base, before it is reduced.
    pub(crate) unreduced: Over<Vec<Poly>>,
}

/// Chosen powers of one element, by square and multiply. The first link is the element itself.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "square-and-multiply")]
pub(crate) struct PowerChain {
    pub(crate) links: Vec<Link>,
    /// The product of each later link before it is reduced, in a short chain.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) unreduced: Option<Over<Vec<Poly>>>,
}

/// An even power is the square of an earlier link, and an odd one is that link times the element.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Link {
    pub(crate) exponent: u64,
    /// The index of the earlier link.
    pub(crate) from: usize,
    pub(crate) value: Scalar,
}

impl PowerChain {
    /// The exponent of the link that this one comes from.
    pub(crate) fn before(exponent: u64) -> u64 {
        if exponent % 2 == 1 { exponent - 1 } else { exponent / 2 }
    }

    /// The exponents past 1 of a chain that reaches each of these.
    pub(crate) fn exponents_towards(exponents: impl IntoIterator<Item = u64>) -> BTreeSet<u64> {
        let way_down = |exponent| {
            successors(Some(exponent), |&e| Some(Self::before(e))).take_while(|&e| e > 1)
        };
        exponents.into_iter().flat_map(way_down).collect()
    }

    pub(crate) fn power(&self, exponent: u64) -> Option<&Scalar> {
        let index = self.links.binary_search_by_key(&exponent, |link| link.exponent).ok()?;
        Some(&self.links[index].value)
    }
}
