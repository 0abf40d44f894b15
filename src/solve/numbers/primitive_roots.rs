//! The primitive roots modulo n, where there are any.

use super::totient;
use crate::algebra::UnitGroup;
use crate::problem::Refusal;
use crate::problem::fields::too_many_generators;
use crate::solve::Solve;
use crate::solve::fields::generators;
use crate::trace::numbers::PrimitiveRoots;

impl Solve for PrimitiveRoots {
    fn solve(given: &Self::Given) -> Result<Self, Refusal> {
        let (group, n) = (UnitGroup::of(given.ring.domain), given.ring.domain.characteristic());
        let totient = totient(n.expect("the ring is Z_n"));
        let odd_primes = totient.factors.primes.iter().filter(|part| part.prime > 2).count();
        let is_cyclic =
            matches!(n, Some(2 | 4)) || odd_primes == 1 && !totient.factors.n.is_multiple_of(4);
        if let Some(refusal) =
            too_many_generators("ring", group).filter(|_| is_cyclic && !given.first)
        {
            return Err(refusal);
        }
        Ok(Self { totient, search: is_cyclic.then(|| generators(group, given.first)) })
    }
}
