//! The order of a polynomial, by listing remainders or from its factors.

use std::iter::successors;

use super::order::{descend, prime_powers};
use crate::algebra::{Poly, integers};
use crate::problem::{Refusal, fields as given};
use crate::solve::Solve;
use crate::solve::factoring::factorisation;
use crate::trace::fields::{FactorOrder, PolynomialOrder};

/// A person would work out this many remainders past the degree, sooner than factor.
const FEW_REMAINDERS: usize = 5;

impl Solve for PolynomialOrder {
    fn solve(given::PolynomialOrder { ring, f }: &Self::Given) -> Result<Self, Refusal> {
        let x = Poly::x(ring.domain);
        let next = |last: &Poly| (!last.is_one()).then(|| last.shifted(1).modulo(f));
        let remainders: Vec<_> =
            successors(Some(x.modulo(f)), next).take(f.len() + FEW_REMAINDERS).collect();
        if remainders.last().is_some_and(Poly::is_one) {
            return Ok(Self::OrderByRemainders { remainders });
        }
        let factorisation = Box::new(factorisation(ring, f)?);
        let part = |g: &Poly| {
            let multiple = given::greatest_order(g).expect("a factor has no higher degree");
            let primes = prime_powers(multiple);
            let (trials, order) = descend(&primes, multiple, |exponent| x.pow_modulo(exponent, g));
            FactorOrder { primes, trials, order }
        };
        let parts: Vec<_> = factorisation.factors.iter().map(|power| part(&power.factor)).collect();
        let (p, mut multiplier) = (ring.domain.characteristic().expect("the field is finite"), 1);
        while factorisation.factors.iter().any(|part| part.power as u64 > multiplier) {
            multiplier *= p;
        }
        let order = multiplier * integers::lcm(parts.iter().map(|part| part.order));
        Ok(Self::OrderByFactors { factorisation, parts, multiplier, order })
    }
}
