//! Deciding whether a ring is a field, and constructing one of a given size.

use dashu_base::BitTest;
use dashu_int::IBig;

use super::order::prime_powers;
use crate::algebra::{Domain, Field, budget, integers};
use crate::notation::Int;
use crate::problem::{Given, Refusal, fields as given};
use crate::solve::Solve;
use crate::solve::factoring::irreducibility;
use crate::trace::Over;
use crate::trace::fields::{ConstructField, IsField, Primality, TrialRemainder};

/// Below this, the primes up to the square root fit in a short table.
const TRIED_BY_HAND: u64 = 10_000;
/// How far a factor of an n past 2^64 is looked for.
const LARGEST_TRIAL: u64 = 1_000_000;

fn primality(n: u64) -> Primality {
    let primes = integers::primes().take_while(|&prime| prime <= n.isqrt());
    let trials = primes.map(|prime| TrialRemainder { prime, remainder: n % prime });
    Primality { n, trials: (n < TRIED_BY_HAND).then(|| trials.collect()) }
}

fn least_prime_factor(n: &IBig) -> Option<u64> {
    match u64::try_from(n) {
        Ok(n) => Some(integers::factorise(n)[0].0),
        Err(_) => (2..=LARGEST_TRIAL).find(|&trial| {
            budget::spend(30 + n.bit_len() as u64 / 16);
            (n % IBig::from(trial)).is_zero()
        }),
    }
}

fn residues(n: IBig) -> Result<IsField, Refusal> {
    let left = least_prime_factor(&n).ok_or_else(|| {
        let cause = "this modulus has no small factor, and is past the limit of 2^64 on proving \
                     that a number is prime";
        Refusal::at("ring", cause, "use a smaller modulus")
    })?;
    let right = n / IBig::from(left);
    Ok(match right.is_one() {
        true => IsField::PrimeResidues { primality: primality(left) },
        false => IsField::CompositeResidues { left: Int(left.into()), right: Int(right) },
    })
}

impl Solve for IsField {
    fn solve(given::IsField { ring }: &given::IsField) -> Result<Self, Refusal> {
        if let Some((cover, modulus)) = ring.polynomial_cover() {
            let irreducibility = Over::new(&cover, irreducibility(&cover, &modulus));
            return Ok(Self::QuotientByModulus { irreducibility });
        }
        match ring.domain.modulus() {
            _ if ring.dimension().is_none() => Ok(Self::LetterIsNoUnit),
            Some(n) => residues(n),
            None if ring.domain == Domain::Integers => Ok(Self::TwoIsNoUnit),
            None => Ok(Self::NumberField),
        }
    }
}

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
