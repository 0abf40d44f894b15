//! The order of a polynomial.

use super::order::check_descent;
use crate::algebra::{Poly, integers};
use crate::problem::fields as given;
use crate::trace::fields::PolynomialOrder;
use crate::verify::{Check, Checked, Within, ensure, ensure_all};

impl Check for PolynomialOrder {
    fn proves(&self, given::PolynomialOrder { ring, f }: &Self::Given) -> Checked {
        let x = Poly::x(ring.domain);
        match self {
            Self::OrderByRemainders { remainders } => {
                let is_right = |(k, remainder): (u64, &Poly)| *remainder == x.pow_modulo(k, f);
                ensure((1..).zip(remainders).all(is_right), "a remainder is wrong")?;
                let first = remainders.iter().position(Poly::is_one).map(|at| at + 1);
                ensure_all!("it must stop at the first 1", first == Some(remainders.len()))
            }
            Self::OrderByFactors { factorisation, parts, multiplier, order } => {
                factorisation.check(ring, f)?;
                let factors = &factorisation.factors;
                ensure_all!("it needs an order for each factor", parts.len() == factors.len())?;
                for (index, (part, g)) in
                    parts.iter().zip(factors.iter().map(|part| &part.factor)).enumerate()
                {
                    let multiple = given::greatest_order(g).expect("a factor has no higher degree");
                    check_descent(&part.primes, multiple, &part.trials, |exponent| {
                        Some(x.pow_modulo(exponent, g))
                    })
                    .and_then(|found| {
                        ensure_all!("its order is not what the trials leave", part.order == found)
                    })
                    .within_nth("factor", index)?;
                }
                let p = ring.domain.characteristic().expect("the field is finite");
                let covers = |power: &u64| factors.iter().all(|part| part.power as u64 <= *power);
                let least = (0..).map_while(|t| p.checked_pow(t)).find(covers);
                ensure_all!("the multiplier is wrong", Some(*multiplier) == least)?;
                ensure_all!(
                    "the order is wrong",
                    *order == multiplier * integers::lcm(parts.iter().map(|part| part.order))
                )
            }
        }
    }
}
