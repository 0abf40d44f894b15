//! The order of an element, from the prime divisors of q - 1.

use super::power_chain;
use crate::algebra::{Field, Scalar, integers};
use crate::trace::fields::{ElementOrder, PrimePower, Trial};

pub(super) fn prime_powers(n: u64) -> Vec<PrimePower> {
    integers::factorise(n).into_iter().map(|(prime, power)| PrimePower { prime, power }).collect()
}

/// The order of a non-zero element. It is primitive if `order` is `group_order`.
pub(crate) fn element_order(field: Field, element: &Scalar) -> ElementOrder {
    let group_order = field.group_order();
    let primes = prime_powers(group_order);
    let (mut order, mut trials) = (group_order, Vec::new());
    for &PrimePower { prime, power } in &primes {
        for _ in 0..power {
            let exponent = order / prime;
            let value = element.pow(exponent);
            let spared = value.is_one();
            trials.push(Trial { prime, exponent, value });
            if !spared {
                break;
            }
            order = exponent;
        }
    }
    let chain = power_chain(field, element, trials.iter().map(|trial| trial.exponent));
    ElementOrder { element: element.clone(), group_order, primes, chain, trials, order }
}
