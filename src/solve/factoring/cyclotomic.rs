//! x^n - 1 and x^n + 1 as products of cyclotomic polynomials.

use super::split::split;
use super::{degree, quotient};
use crate::algebra::Poly;
use crate::problem::Theorem;
use crate::solve::choice::allows;
use crate::trace::factoring::{Cyclotomic, Power, Reason, Split};

/// `None` if n is a power of 2, for which differences of squares do all that can be done.
pub(super) fn cyclotomic(f: &Poly) -> Option<Split> {
    let (n, domain, constant) = (degree(f), f.domain(), f.coefficient(0));
    let binomial = Poly::monomial(domain.one(), n) + Poly::from(constant.clone());
    if n.is_power_of_two() || *f != binomial || !(&constant * &constant).is_one() {
        return None;
    }
    let factors = allows(Theorem::CYCLOTOMIC).then(|| cyclotomic_factors(f))?;
    let pieces: Vec<_> = factors.iter().map(|row| Power::once(row.polynomial.clone())).collect();
    Some(split(f, Reason::Cyclotomic { factors }, pieces))
}

/// For x^n - 1 or x^n + 1.
pub(super) fn cyclotomic_factors(f: &Poly) -> Vec<Cyclotomic> {
    let (n, domain, constant) = (degree(f), f.domain(), f.coefficient(0));
    let binomial = |exponent| Poly::monomial(domain.one(), exponent) + Poly::from(constant.clone());
    // x^k + 1 divides x^n + 1 when n/k is odd, and its new roots have order 2k.
    let plus = !(-&constant).is_one();
    let mut factors: Vec<Cyclotomic> = Vec::new();
    for k in (1..=n).filter(|k| n % k == 0 && (!plus || n / k % 2 == 1)) {
        let order = if plus { 2 * k } else { k };
        let lower = || factors.iter().filter(|lower| order % lower.order == 0);
        let known = Poly::product(domain, lower().map(|lower| &lower.polynomial));
        factors.push(Cyclotomic {
            order,
            polynomial: quotient(&binomial(k), &known),
            binomial: binomial(k),
            lower: lower().map(|lower| lower.order).collect(),
        });
    }
    factors
}
