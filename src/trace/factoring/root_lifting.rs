//! The roots in Z_n, lifted from those modulo each prime.

use serde::{Deserialize, Serialize};

use super::Roots;
use crate::algebra::Scalar;
use crate::notation::Int;
use crate::trace::Over;

/// The roots in Z_n from those modulo each prime power of n. One with no root stands alone.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct RootLifting {
    pub(crate) parts: Vec<PrimePowerRoots>,
    /// With several parts: for each, the class that is 1 modulo it and 0 modulo the others.
    pub(crate) basis: Vec<Scalar>,
    /// With several parts: every root, in order.
    pub(crate) combined: Vec<Combined>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct PrimePowerRoots {
    pub(crate) prime: u64,
    pub(crate) exponent: usize,
    pub(crate) modulus: Int,
    pub(crate) base: Over<Roots>,
    /// To p², p³, ..., for as long as there is a root to lift.
    pub(crate) levels: Vec<Level>,
    pub(crate) roots: Vec<Int>,
}

/// Lifts each root modulo m, in order, to the roots modulo mp.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Level {
    pub(crate) from: Int,
    pub(crate) to: Int,
    pub(crate) lifts: Vec<Lift>,
}

/// root + tm is a root modulo mp exactly when excess + t * slope is 0 modulo p.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Lift {
    pub(crate) root: Int,
    /// f(root)/m modulo p.
    pub(crate) excess: Int,
    /// f'(root) modulo p.
    pub(crate) slope: Int,
    pub(crate) lifted: Vec<Int>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Combined {
    pub(crate) residues: Vec<Int>,
    pub(crate) root: Scalar,
}
