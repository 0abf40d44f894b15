//! Random primes, and products of them, that are like a model.

use dashu_int::IBig;

use crate::algebra::{Poly, integers, quadratic};
use crate::trace::fields::PrimePower;
use crate::variants::dice::Dice;

pub(super) fn prime_like(model: u64, dice: &mut Dice) -> u64 {
    let start = u64::try_from(dice.integer_like(&model.into())).unwrap_or(model);
    (start..=u64::MAX).find(|n| integers::is_prime(*n)).unwrap_or(model)
}

/// With the same exponents. Primes that are close in the model stay close, as Fermat's method needs.
pub(super) fn product_like(primes: &[PrimePower], dice: &mut Dice) -> IBig {
    let (mut product, mut before) = (IBig::ONE, None::<[u64; 2]>);
    for &PrimePower { prime, power } in primes {
        let near = before.filter(|[old, _]| *old > 30 && prime - old < old / 4);
        let near = near.and_then(|[old, new]| {
            (new.checked_add(prime - old)?..=u64::MAX).find(|n| integers::is_prime(*n))
        });
        let new = near.unwrap_or_else(|| prime_like(prime, dice));
        before = Some([prime, new]);
        product *= IBig::from(new).pow(power as usize);
    }
    product
}

/// An a + b√d whose parts are like the model's, and are 0 where those are.
pub(in crate::variants::propose) fn quadratic_like(model: &Poly, dice: &mut Dice) -> Poly {
    let [a, b] = quadratic::parts(model).map(|part| {
        let size = if part == IBig::ONE || part == IBig::NEG_ONE {
            &part * (1 + dice.below(3))
        } else {
            dice.integer_like(&part)
        };
        if !model.is_constant() && dice.one_in(3) { -size } else { size }
    });
    quadratic::number(a, b)
}
