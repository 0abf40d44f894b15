//! The finite rings whose elements fit a machine word.

use std::collections::BTreeMap;
use std::hash::{Hash, Hasher};
use std::sync::RwLock;

use dashu_int::IBig;

use super::galois::Galois;
use super::{budget, integers};

#[derive(Debug)]
pub(crate) enum WordRing {
    Modular { n: u64, prime: bool },
    Galois(Galois),
}

/// Each ring is made once, by [`intern`], so its address identifies it.
impl PartialEq for WordRing {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for WordRing {}

/// By the size and not the address, so that a hash is the same in every run.
impl Hash for WordRing {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.size().hash(state);
    }
}

/// Makes a value once for each key and keeps it, so that a ring is a plain reference.
pub(super) fn intern<K: Ord, V>(
    known: &RwLock<BTreeMap<K, &'static V>>,
    key: K,
    make: impl FnOnce() -> V,
) -> &'static V {
    if let Some(value) = known.read().unwrap_or_else(|e| e.into_inner()).get(&key) {
        return value;
    }
    let value = budget::unmetered(make);
    let mut known = known.write().unwrap_or_else(|e| e.into_inner());
    known.entry(key).or_insert_with(|| Box::leak(Box::new(value)))
}

impl WordRing {
    pub(super) fn size(&self) -> u128 {
        match self {
            Self::Modular { n, .. } => u128::from(*n),
            Self::Galois(field) => field.size,
        }
    }

    pub(super) fn characteristic(&self) -> u64 {
        match self {
            Self::Modular { n, .. } => *n,
            Self::Galois(field) => field.p,
        }
    }

    /// The work of one multiplication and addition.
    pub(super) fn cost(&self) -> u64 {
        match self {
            Self::Modular { .. } => 2,
            Self::Galois(field) => field.cost(),
        }
    }

    pub(super) fn add(&self, a: u64, b: u64) -> u64 {
        match self {
            Self::Modular { n, .. } => add_mod(a, b, *n),
            Self::Galois(field) => field.add(a, b),
        }
    }

    pub(super) fn negate(&self, a: u64) -> u64 {
        self.multiply(a, self.characteristic() - 1)
    }

    pub(super) fn multiply(&self, a: u64, b: u64) -> u64 {
        match self {
            Self::Modular { n, .. } => integers::multiply_mod(a, b, *n),
            Self::Galois(field) => field.multiply(a, b),
        }
    }

    pub(super) fn inverse(&self, a: u64) -> Option<u64> {
        match self {
            _ if a <= 1 => (a == 1).then_some(1),
            Self::Modular { n, .. } => {
                budget::spend(300);
                u64::try_from(integers::inverse_mod(&IBig::from(a), &IBig::from(*n))?).ok()
            }
            Self::Galois(field) => Some(field.inverse(a)),
        }
    }

    /// Adds `factor * source` to `target`. All polynomial arithmetic comes down to this.
    pub(super) fn add_multiple(&self, target: &mut [u64], factor: u64, source: &[u64]) {
        if factor == 0 {
            return;
        }
        let pairs = target.iter_mut().zip(source);
        if factor == 1 && self.characteristic() == 2 {
            budget::spend(10 + source.len() as u64 / 2);
            return pairs.for_each(|(t, s)| *t ^= s);
        }
        budget::spend(20 + source.len() as u64 * self.cost());
        match *self {
            Self::Modular { n, .. } if n < 1 << 63 => {
                // Shoup's trick: one division for the row, and none for each entry.
                let scaled = ((u128::from(factor) << 64) / u128::from(n)) as u64;
                for (t, &s) in pairs {
                    let quotient = ((u128::from(scaled) * u128::from(s)) >> 64) as u64;
                    let product = factor.wrapping_mul(s).wrapping_sub(quotient.wrapping_mul(n));
                    let sum = *t + product.min(product.wrapping_sub(n));
                    *t = sum.min(sum.wrapping_sub(n));
                }
            }
            _ => pairs.for_each(|(t, &s)| *t = self.add(*t, self.multiply(factor, s))),
        }
    }
}

pub(super) fn add_mod(a: u64, b: u64, n: u64) -> u64 {
    if a >= n - b { a - (n - b) } else { a + b }
}
