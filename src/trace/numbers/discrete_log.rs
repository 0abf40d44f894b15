//! The least x with base^x = element.

use serde::{Deserialize, Serialize};

use crate::algebra::{Domain, Poly, Ring, Scalar};
use crate::problem::{numbers as given, rings};
use crate::trace::fields::{ElementOrder, PrimePower};
use crate::trace::rings::Crt;
use crate::trace::{Over, Proof};

/// An `order` is that of the base.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum DiscreteLog {
    /// From base^0, as far as the element, or else to just before 1 comes again.
    LogByTable {
        powers: Vec<Scalar>,
    },
    /// The element to the power of that order is not 1.
    LogRuledOut {
        order: ElementOrder,
        power: Scalar,
    },
    BabyStepGiantStep {
        order: ElementOrder,
        collision: Collision,
    },
    PohligHellman(PohligHellman),
}

/// element * stride^giant = base^baby, where stride = base^-m and m² is the least square to reach the order.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Collision {
    pub(crate) m: u64,
    pub(crate) stride: Scalar,
    pub(crate) giant: u64,
    pub(crate) baby: u64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct PohligHellman {
    pub(crate) order: ElementOrder,
    /// Of that order.
    pub(crate) primes: Vec<PrimePower>,
    /// One for each prime.
    pub(crate) residues: Vec<LogResidue>,
    /// Present if there are several.
    pub(crate) system: Option<Over<Crt>>,
    pub(crate) exponent: u64,
}

/// The exponent modulo a power of p, by its digits in base p. `generator` is base^(order/p).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct LogResidue {
    pub(crate) generator: Scalar,
    pub(crate) digits: Vec<Digit>,
    pub(crate) residue: u64,
}

/// generator^digit = target = (element / base^(the digits so far))^(order / the next power of p).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Digit {
    pub(crate) target: Scalar,
    pub(crate) digit: u64,
}

impl Collision {
    pub(crate) fn exponent(&self) -> u64 {
        self.giant * self.m + self.baby
    }
}

impl PohligHellman {
    /// The congruences that the residues give.
    pub(crate) fn congruences(&self) -> rings::Crt {
        let integer = |n: u64| Poly::from(Domain::Integers.integer(n));
        rings::Crt {
            ring: Ring::constants(Domain::Integers),
            residues: self.residues.iter().map(|part| integer(part.residue)).collect(),
            moduli: self.primes.iter().map(|part| integer(part.prime.pow(part.power))).collect(),
            method: None,
        }
    }
}

impl Proof for DiscreteLog {
    type Given = given::DiscreteLog;

    fn answer(&self, given: &Self::Given) -> given::DiscreteLogAnswer {
        let exponent = match self {
            Self::LogByTable { powers } => {
                (powers.last() == Some(&given.element)).then(|| powers.len() as u64 - 1)
            }
            Self::LogRuledOut { .. } => None,
            Self::BabyStepGiantStep { collision, .. } => Some(collision.exponent()),
            Self::PohligHellman(work) => Some(work.exponent),
        };
        given::DiscreteLogAnswer { exponent }
    }
}
