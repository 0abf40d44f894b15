//! The factors of x^n - 1 and x^n + 1.

use super::{ProvedProduct, degree};
use crate::algebra::Poly;
use crate::trace::factoring::{Cyclotomic, Power};
use crate::verify::{Checked, Within, ensure_all, ensure_items};

pub(super) fn check_cyclotomic(f: &Poly, factors: &[Cyclotomic]) -> Checked<ProvedProduct> {
    let (n, domain) = (degree(f), f.domain());
    // In characteristic 2 the constant term 1 is -1.
    let plus = !(-f.coefficient(0)).is_one();
    let binomial =
        |k| Poly::monomial(domain.one(), k) + Poly::from(domain.integer(if plus { 1 } else { -1 }));
    ensure_all!("it is not x^n - 1 or x^n + 1", *f == binomial(n))?;
    let is_order = |d: &usize| if plus { 2 * n % d == 0 && n % d != 0 } else { n % d == 0 };
    let orders: Vec<usize> = (1..=2 * n).filter(is_order).collect();
    ensure_items(factors.iter().map(|row| &row.order), &orders, "the orders are wrong")?;
    for (index, row) in factors.iter().enumerate() {
        let lower = || factors[..index].iter().filter(|lower| row.order % lower.order == 0);
        let product = Poly::product(domain, lower().map(|lower| &lower.polynomial));
        ensure_all!(
            "it is not the cyclotomic polynomial",
            row.binomial == binomial(if plus { row.order / 2 } else { row.order }),
            lower().map(|lower| &lower.order).eq(&row.lower),
            product * &row.polynomial == row.binomial
        )
        .within_nth("factor", index)?;
    }
    Ok(ProvedProduct::unproved(factors.iter().map(|row| Power::once(row.polynomial.clone()))))
}
