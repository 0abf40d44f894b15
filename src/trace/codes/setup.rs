//! What every exercise on a code starts from.

use serde::{Deserialize, Serialize};

use super::{Distance, Expansion};
use crate::algebra::{Poly, Scalar};
use crate::problem::codes::Run;
use crate::trace::fields::{ConjugateProduct, Coset, Powers};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "code-setup")]
pub(crate) struct Setup {
    pub(crate) n: usize,
    pub(crate) k: usize,
    pub(crate) table: Option<Powers>,
    pub(crate) design: Option<Design>,
    /// A code with points has none.
    pub(crate) generator: Option<Poly>,
    /// The proof of a minimum distance that the question gives. It is not shown.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) given_distance: Option<Distance>,
}

/// The generator of a code that is given by its zeros, which are named by exponents of the root.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "code-design")]
pub(crate) struct Design {
    /// The order of the root.
    pub(crate) order: u64,
    /// The consecutive zeros, and the designed distance that they give.
    pub(crate) run: Run,
    pub(crate) distance: usize,
    pub(crate) required: Vec<u64>,
    /// For a BCH code, the coset of each required zero that is not in an earlier one.
    pub(crate) cosets: Vec<CosetFactor>,
    /// For a Reed–Solomon code, the zeros themselves.
    pub(crate) zeros: Vec<Scalar>,
    pub(crate) generator: Expansion,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct CosetFactor {
    pub(crate) coset: Coset,
    pub(crate) minimal: ConjugateProduct,
}
