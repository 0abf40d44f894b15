//! The order of a residue: by its powers if they soon reach 1, and otherwise from φ(n).

use super::totient;
use crate::algebra::integers;
use crate::problem::{Refusal, Theorem};
use crate::solve::Solve;
use crate::solve::choice::allows;
use crate::solve::fields::{element_order, powers};
use crate::trace::numbers::UnitOrder;

impl Solve for UnitOrder {
    fn solve(given: &Self::Given) -> Result<Self, Refusal> {
        let n = given.ring.domain.characteristic().expect("the ring is Z_n");
        let gcd = integers::gcd(given.element.index(), n);
        if gcd > 1 {
            return Ok(Self::NotAUnit { gcd });
        }
        let found = element_order(&given.element);
        let most_powers = if allows(Theorem::EULER) { 6 } else { 64 };
        Ok(match found.order <= most_powers {
            true => Self::OrderByPowers { table: powers(&given.element) },
            false => Self::OrderByTotient { totient: totient(n), found },
        })
    }
}
