//! Decoding a word of values at points. The erased points are left out.

use serde::{Deserialize, Serialize};

use super::HalfEuclid;
use crate::trace::fields::RowReduction;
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

/// Solves Q(a) = y E(a) at each point a with received value y, for a monic E of degree `capacity`
/// and a Q of degree less than `capacity` + k.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct BerlekampWelch {
    pub(crate) capacity: usize,
    /// The unknowns are the coefficients of Q and then of E, lowest first.
    pub(crate) reduction: RowReduction,
    pub(crate) rank: usize,
    /// Q by E, with every free unknown 0, if the system has a solution.
    pub(crate) division: Option<Division>,
}
