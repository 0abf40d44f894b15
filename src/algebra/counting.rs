//! How many irreducible polynomials there are.

use super::integers;

/// The divisors d of n with μ(d) ≠ 0, ascending, each with whether μ(d) is -1.
pub(crate) fn mobius_divisors(n: usize) -> Vec<(usize, bool)> {
    let mut terms = vec![(1, false)];
    for (prime, _) in integers::factorise(n as u64) {
        terms.extend(terms.clone().iter().map(|(d, negative)| (d * prime as usize, !negative)));
    }
    terms.sort_unstable();
    terms
}

/// The number of monic irreducibles of a positive degree over GF(q), by Gauss's formula. `None` if
/// there are too many to count in a word.
pub(crate) fn irreducibles(q: u128, degree: usize) -> Option<usize> {
    let exponent = u32::try_from(degree).ok()?;
    let q = i64::try_from(q).ok().filter(|q| q.checked_pow(exponent).is_some())?;
    let term = |(d, negative)| q.pow(exponent / d as u32) * if negative { -1 } else { 1 };
    let total: i64 = mobius_divisors(degree).into_iter().map(term).sum();
    usize::try_from(total.checked_div(exponent.into())?).ok()
}
