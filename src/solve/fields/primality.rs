//! That a number is prime.

use crate::algebra::integers;
use crate::trace::fields::{Primality, TrialRemainder};

/// Below this, the primes up to the square root fit in a short table.
const TRIED_BY_HAND: u64 = 10_000;
/// How far a factor of an n past 2^64 is looked for.
pub(super) const LARGEST_TRIAL: u64 = 1_000_000;

pub(crate) fn primality(n: u64) -> Primality {
    let primes = integers::primes().take_while(|&prime| prime <= n.isqrt());
    let trials = primes.map(|prime| TrialRemainder { prime, remainder: n % prime });
    Primality { n, trials: (n < TRIED_BY_HAND).then(|| trials.collect()) }
}
