//! Divisors and exact roots of integers of any size.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::{budget, integers};

/// Past 2^64, only the primes below this are looked for.
const SMALL_PRIMES: u64 = 1 << 12;

/// The prime factors of a non-zero integer that are cheap to find, and whether those are all.
pub(crate) fn prime_factors(n: &IBig) -> (Vec<(u64, u32)>, bool) {
    let (mut rest, mut factors) = (n.unsigned_abs(), Vec::new());
    for prime in integers::primes().take_while(|prime| *prime < SMALL_PRIMES) {
        if let Ok(word) = u64::try_from(&rest) {
            factors.extend(integers::factorise(word));
            return (factors, word != 0);
        }
        budget::spend(200 + rest.bit_len() as u64 / 8);
        let exponent = rest.remove(&prime.into()).unwrap_or(0);
        factors.extend((exponent > 0).then_some((prime, exponent as u32)));
    }
    (factors, false)
}

/// The positive divisors in ascending order, if they can be found and there are at most `most`.
pub(crate) fn divisors(n: &IBig, most: usize) -> Option<Vec<IBig>> {
    let (factors, complete) = prime_factors(n);
    let count =
        |count: usize, (_, exponent): &(u64, u32)| count.checked_mul(*exponent as usize + 1);
    let count = factors.iter().try_fold(1, count).filter(|count| complete && *count <= most)?;
    budget::spend(count as u64 * (100 + n.bit_len() as u64));
    let mut divisors = vec![IBig::ONE];
    for (prime, exponent) in factors {
        for index in 0..divisors.len() * exponent as usize {
            divisors.push(&divisors[index] * prime);
        }
    }
    divisors.sort();
    Some(divisors)
}

/// Whether `a` divides `b`. Only 0 is a multiple of 0.
pub(crate) fn divides(a: &IBig, b: &IBig) -> bool {
    budget::spend(40 + (a.bit_len() as u64 / 64 + 1) * (b.bit_len() as u64 / 64 + 1));
    if a.is_zero() { b.is_zero() } else { (b % a).is_zero() }
}

/// The integer whose k-th power is `n`. For an even k it is not negative.
pub(crate) fn exact_root(n: &IBig, k: usize) -> Option<IBig> {
    budget::spend(100 + 20 * (n.bit_len() as u64 / 64).pow(2));
    let size: UBig = n.unsigned_abs();
    let root = if size.is_zero() { IBig::ZERO } else { n.signum() * size.nth_root(k) };
    (root.pow(k) == *n).then_some(root)
}
