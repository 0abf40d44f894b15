//! Gauss's formula, and the primitive polynomials from Euler's function.

use dashu_base::UnsignedAbs;
use dashu_int::IBig;

use crate::algebra::counting;
use crate::problem::Refusal;
use crate::problem::linear::Count;
use crate::solve::Solve;
use crate::solve::numbers::totient;
use crate::trace::fields::CountIrreducibles;

impl Solve for CountIrreducibles {
    fn solve(given: &Self::Given) -> Result<Self, Refusal> {
        let term = |(d, negative)| {
            IBig::from(given.q().pow(given.degree / d)) * if negative { -1i8 } else { 1 }
        };
        let total: IBig = counting::mobius_divisors(given.degree).into_iter().map(term).sum();
        Ok(Self {
            count: Count(total.unsigned_abs() / given.degree),
            totient: given.group_order().map(totient),
        })
    }
}
