//! Gao's decoder, for a word of values at points. The erased points are left out.

use serde::{Deserialize, Serialize};

use super::HalfEuclid;
use crate::trace::rings::{Division, Lagrange};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Gao {
    pub(crate) capacity: usize,
    pub(crate) interpolation: Lagrange,
    /// From the product of x - a over the points, and the polynomial through the received values.
    pub(crate) euclid: HalfEuclid,
    /// The last remainder by its multiplier.
    pub(crate) division: Division,
}
