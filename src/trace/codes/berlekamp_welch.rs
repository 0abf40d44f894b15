//! The Berlekamp–Welch decoder, for a word of values at points. The erased points are left out.

use serde::{Deserialize, Serialize};

use crate::trace::fields::RowReduction;
use crate::trace::rings::Division;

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
