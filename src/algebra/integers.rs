//! Number theory in the integers.

use dashu_base::{BitTest, ExtendedGcd, Gcd, RemEuclid};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use num_prime::nt_funcs;

use super::budget;

pub(crate) fn is_prime(n: u64) -> bool {
    nt_funcs::is_prime64(n)
}

/// The primes in ascending order.
pub(crate) fn primes() -> impl Iterator<Item = u64> {
    (2..).filter(|&n| is_prime(n))
}

/// The primes that divide `n`, ascending, with their exponents. Zero and one have none.
pub(crate) fn factorise(n: u64) -> Vec<(u64, u32)> {
    if n < 2 {
        return Vec::new();
    }
    // Pollard's method takes about the fourth root of n steps.
    budget::spend(200 + 20 * n.isqrt().isqrt());
    let factors = nt_funcs::factorize64(n);
    factors.into_iter().map(|(p, e)| (p, e as u32)).collect()
}

/// The prime `p` and the exponent `k >= 1` with `n = p^k`, where `n` is at most 2^64.
pub(crate) fn prime_power(n: u128) -> Option<(u64, u32)> {
    match u64::try_from(n) {
        Ok(n) => match factorise(n)[..] {
            [only] => Some(only),
            _ => None,
        },
        Err(_) => (n == 1 << 64).then_some((2, 64)),
    }
}

pub(crate) fn gcd(a: u64, b: u64) -> u64 {
    if a == 0 { b } else { a.gcd(b) }
}

/// The least common multiple of positive numbers, which the caller knows to fit.
pub(crate) fn lcm(numbers: impl IntoIterator<Item = u64>) -> u64 {
    numbers.into_iter().fold(1, |lcm, n| lcm / gcd(lcm, n) * n)
}

pub(crate) fn big_gcd(a: &IBig, b: &IBig) -> UBig {
    if a.is_zero() && b.is_zero() {
        return UBig::ZERO;
    }
    a.gcd(b)
}

pub(crate) fn multiply_mod(a: u64, b: u64, n: u64) -> u64 {
    match a.checked_mul(b) {
        Some(product) => product % n,
        None => (u128::from(a) * u128::from(b) % u128::from(n)) as u64,
    }
}

/// The least residue of the inverse of `a` modulo `n >= 2`.
pub(super) fn inverse_mod(a: &IBig, n: &IBig) -> Option<IBig> {
    let (gcd, inverse, _) = a.gcd_ext(n);
    gcd.is_one().then(|| inverse.rem_euclid(n).into())
}

/// The positive rational that leaves coprime integers when divided out, or 0 if all are 0.
pub(crate) fn content(values: impl Iterator<Item = RBig>) -> RBig {
    let (mut numerator, mut denominator) = (UBig::ZERO, UBig::ONE);
    for value in values {
        let words = (value.numerator().bit_len() + denominator.bit_len()) as u64 / 64;
        budget::spend(200 + 300 * words + 3 * words * words);
        numerator = big_gcd(&numerator.into(), value.numerator());
        denominator = &denominator / (&denominator).gcd(value.denominator()) * value.denominator();
    }
    RBig::from_parts(numerator.into(), denominator)
}

/// How many of the numbers from 1 to n are coprime to n.
pub(crate) fn totient(n: u64) -> u64 {
    factorise(n).iter().fold(n, |count, (p, _)| count / p * (p - 1))
}

/// The rounds of Pollard's rho method with the map x ↦ x² + c from 2. Each has the slow walker,
/// the fast one, and the gcd of their difference with n.
pub(crate) fn rho_walk(n: u64, c: u64) -> impl Iterator<Item = [u64; 3]> {
    let step = move |x: u64| ((u128::from(x).pow(2) + u128::from(c)) % u128::from(n)) as u64;
    (0..).scan((2, 2), move |(x, y), _| {
        budget::spend(250);
        (*x, *y) = (step(*x), step(step(*y)));
        Some([*x, *y, gcd(x.abs_diff(*y), n)])
    })
}

/// The least number whose square is at least n.
pub(crate) fn ceiling_root(n: u64) -> u64 {
    n.isqrt() + u64::from(n.isqrt().pow(2) < n)
}
