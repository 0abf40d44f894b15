//! The first primitive element, and from it the others.

use super::{element_order, power_chain, powers};
use crate::algebra::{Scalar, UnitGroup, integers};
use crate::problem::{Refusal, fields as given};
use crate::solve::Solve;
use crate::trace::fields::{Power, PrimitiveElements, Rejected};

/// The least power that shows an element not to be primitive.
fn rejection(n: u64, element: Scalar, primes: &[(u64, u32)]) -> Option<Rejected> {
    let mut tests = primes.iter().rev().map(|&(prime, _)| (prime, n / prime));
    let (prime, exponent) = tests.find(|&(_, exponent)| element.pow(exponent).is_one())?;
    Some(Rejected { chain: power_chain(&element, [exponent]), element, prime, exponent })
}

/// The generators of a cyclic group of units, or only the `first`.
pub(crate) fn generators(group: UnitGroup, first: bool) -> PrimitiveElements {
    let (n, primes) = (group.order, integers::factorise(group.order));
    let rejected: Vec<_> =
        group.candidates().map_while(|element| rejection(n, element, &primes)).collect();
    let base = group.candidates().nth(rejected.len()).expect("the group is cyclic");
    let elements = (1..=if first { 1 } else { n })
        .filter(|&exponent| integers::gcd(exponent, n) == 1)
        .map(|exponent| Power { exponent, value: base.pow(exponent) })
        .collect();
    let table = (!first && (3..given::SMALL_FIELD as u64).contains(&n)).then(|| powers(&base));
    PrimitiveElements { rejected, found: element_order(&base), table, elements }
}

impl Solve for PrimitiveElements {
    fn solve(given: &Self::Given) -> Result<Self, Refusal> {
        Ok(generators(given.field.into(), given.first))
    }
}
