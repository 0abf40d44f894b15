//! The powers of an element of a field.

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
    pub(crate) fn power(&self, exponent: u64) -> Option<&Scalar> {
        let index = self.links.binary_search_by_key(&exponent, |link| link.exponent).ok()?;
        Some(&self.links[index].value)
    }
}
