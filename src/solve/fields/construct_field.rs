//! A field of a given size, or why there is none.

use super::order::prime_powers;
use super::primality::primality;
use crate::algebra::{Field, integers};
use crate::problem::{Given, Refusal, fields as given};
use crate::solve::Solve;
use crate::solve::factoring::irreducibility;
use crate::trace::fields::ConstructField;

impl Solve for ConstructField {
    fn solve(given: &given::ConstructField) -> Result<Self, Refusal> {
        Ok(match integers::prime_power(given.size) {
            None if given.size < 2 => Self::SizeBelowTwo,
            None => Self::SizeNotPrimePower { primes: prime_powers(given.size as u64) },
            Some((p, 1)) => Self::PrimeSize { primality: primality(p) },
            Some((p, degree)) => {
                let field = Field::standard(p, degree);
                let irreducibility = Box::new(irreducibility(&given.ring(), &field.modulus()));
                Self::PrimePowerSize { field, irreducibility }
            }
        })
    }
}
