//! Short cuts to a high power.

use serde::{Deserialize, Serialize};

use super::{Operation, Power};
use crate::algebra::Poly;
use crate::notation::Int;
use crate::trace::Over;
use crate::trace::fields::PrimePower;

/// base^exponent, from a low power that is 0, 1, -1 or an earlier power.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Cycle {
    pub(crate) exponent: Int,
    /// The base, its square and so on, up to the first that settles the rest.
    pub(crate) powers: Vec<Poly>,
    pub(crate) value: Poly,
}

/// How a list of powers ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CycleEnd {
    Zero,
    One,
    MinusOne,
    /// The last power is the one with this exponent again.
    Repeats(usize),
}

impl CycleEnd {
    pub(crate) fn of(powers: &[Poly]) -> Option<Self> {
        match powers.split_last()? {
            (last, _) if last.is_zero() => Some(Self::Zero),
            (last, _) if last.is_one() => Some(Self::One),
            (last, _) if (-last).is_one() => Some(Self::MinusOne),
            (last, earlier) => {
                Some(Self::Repeats(earlier.iter().position(|known| known == last)? + 1))
            }
        }
    }
}

/// In Z_n a unit to the power φ(n) is 1, so `rest` raises it to the exponent modulo φ(n).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct ByEuler {
    pub(crate) exponent: Int,
    /// Of n.
    pub(crate) primes: Vec<PrimePower>,
    pub(crate) totient: u64,
    pub(crate) rest: Power,
}

/// The power modulo each prime power of n, and the one residue that agrees with them all.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct ByRemainders {
    pub(crate) base: Poly,
    pub(crate) exponent: Int,
    pub(crate) parts: Vec<Over<Operation>>,
    pub(crate) value: Poly,
}

impl Operation {
    /// The result, if this is a power.
    pub(crate) fn power_value(&self) -> Option<&Poly> {
        match self {
            Self::RaiseOperand(power) => Some(&power.value),
            Self::PowerByCycle(cycle) => Some(&cycle.value),
            Self::PowerByEuler(euler) => Some(&euler.rest.value),
            Self::PowerByRemainders(split) => Some(&split.value),
            _ => None,
        }
    }
}
