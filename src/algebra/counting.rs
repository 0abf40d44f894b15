//! How many irreducible polynomials there are.

use super::integers;

/// The number of monic irreducibles of a positive degree over GF(q), by Gauss's formula. `None` if
/// there are too many to count in a word.
pub(crate) fn irreducibles(q: u128, degree: usize) -> Option<usize> {
    let degree = u32::try_from(degree).ok()?;
    let q = i64::try_from(q).ok().filter(|q| q.checked_pow(degree).is_some())?;
    // The terms of Σ μ(k) q^(degree/k), as a sign and an exponent.
    let mut terms = vec![(1, degree)];
    for (prime, _) in integers::factorise(degree.into()) {
        terms.extend(terms.clone().iter().map(|(sign, exponent)| (-sign, exponent / prime as u32)));
    }
    let total: i64 = terms.iter().map(|(sign, exponent)| sign * q.pow(*exponent)).sum();
    usize::try_from(total.checked_div(degree.into())?).ok()
}
