//! The first primitive element, and from it the others.

use super::{element_order, power_chain, powers};
use crate::algebra::{Field, Scalar, integers};
use crate::problem::{Refusal, fields as given};
use crate::solve::Solve;
use crate::trace::fields::{Power, PrimitiveElements, Rejected};

/// The least power that shows an element not to be primitive.
fn rejection(field: Field, element: Scalar, primes: &[(u64, u32)]) -> Option<Rejected> {
    let mut tests = primes.iter().rev().map(|&(prime, _)| (prime, field.group_order() / prime));
    let (prime, exponent) = tests.find(|&(_, exponent)| element.pow(exponent).is_one())?;
    Some(Rejected { chain: power_chain(field, &element, [exponent]), element, prime, exponent })
}

impl Solve for PrimitiveElements {
    fn solve(&given::PrimitiveElements { field }: &Self::Given) -> Result<Self, Refusal> {
        let (n, base) = (field.group_order(), field.primitive());
        let primes = integers::factorise(n);
        let rejected =
            field.candidates().map_while(|element| rejection(field, element, &primes)).collect();
        let elements = (1..=n)
            .filter(|&exponent| integers::gcd(exponent, n) == 1)
            .map(|exponent| Power { exponent, value: base.pow(exponent) })
            .collect();
        let table = (given::is_small(field) && n > 2).then(|| powers(field, &base));
        Ok(Self { rejected, found: element_order(field, &base), table, elements })
    }
}
