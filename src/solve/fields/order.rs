//! The order of an element, from the prime divisors of q - 1.

use dashu_base::RemEuclid;
use dashu_int::IBig;

use super::power_chain;
use crate::algebra::{Poly, Scalar, UnitGroup, integers};
use crate::notation::Int;
use crate::problem::{Refusal, fields as given};
use crate::solve::Solve;
use crate::trace::fields::{ElementOrder, Order, PowerOfAlpha, PrimePower, Trial};

pub(crate) fn prime_powers(n: u64) -> Vec<PrimePower> {
    integers::factorise(n).into_iter().map(|(prime, power)| PrimePower { prime, power }).collect()
}

pub(super) fn residue(exponent: &IBig, n: u64) -> u64 {
    u64::try_from(exponent.rem_euclid(IBig::from(n))).expect("a residue is below its modulus")
}

/// Takes each prime out of a multiple of an order while the power stays 1. It leaves the order.
pub(super) fn descend(
    primes: &[PrimePower],
    mut order: u64,
    raise: impl Fn(u64) -> Poly,
) -> (Vec<Trial>, u64) {
    let mut trials = Vec::new();
    for &PrimePower { prime, power } in primes {
        for _ in 0..power {
            let exponent = order / prime;
            let value = raise(exponent);
            let spared = value.is_one();
            trials.push(Trial { prime, exponent, value });
            if !spared {
                break;
            }
            order = exponent;
        }
    }
    (trials, order)
}

/// The order of a unit. It is primitive if `order` is `group_order`.
pub(crate) fn element_order(element: &Scalar) -> ElementOrder {
    let group_order = UnitGroup::of(element.domain()).order;
    let primes = prime_powers(group_order);
    let (trials, order) = descend(&primes, group_order, |exponent| element.pow(exponent).into());
    let chain = power_chain(element, trials.iter().map(|trial| trial.exponent));
    ElementOrder { element: element.clone(), group_order, primes, chain, trials, order }
}

impl Solve for Order {
    fn solve(given: &given::Order) -> Result<Self, Refusal> {
        let (field, element) = (given.field, &given.element.value);
        let exponent = given.element.typed_exponent().filter(|k| !k.is_zero() && !k.is_one());
        let Some(exponent) = exponent.filter(|_| field.degree() > 1) else {
            let found = element_order(element);
            return Ok(Self { order: found.order, found, power: None });
        };
        let found = element_order(&field.alpha());
        let gcd = integers::gcd(residue(&exponent, found.order), found.order);
        let power = Some(PowerOfAlpha { exponent: Int(exponent), gcd });
        Ok(Self { order: found.order / gcd, found, power })
    }
}
