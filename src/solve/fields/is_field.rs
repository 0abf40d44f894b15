//! Whether a ring is a field.

use dashu_base::BitTest;
use dashu_int::IBig;

use super::primality::{LARGEST_TRIAL, primality};
use crate::algebra::{Domain, budget, integers};
use crate::notation::Int;
use crate::problem::{Refusal, fields as given};
use crate::solve::Solve;
use crate::solve::factoring::irreducibility;
use crate::trace::Over;
use crate::trace::fields::IsField;

impl Solve for IsField {
    fn solve(given::IsField { ring }: &given::IsField) -> Result<Self, Refusal> {
        if let Some((cover, modulus)) = ring.polynomial_cover() {
            let irreducibility = Over::new(&cover, irreducibility(&cover, &modulus));
            return Ok(Self::QuotientByModulus { irreducibility });
        }
        match ring.domain {
            _ if ring.dimension().is_none() => Ok(Self::LetterIsNoUnit),
            Domain::Integers => Ok(Self::TwoIsNoUnit),
            Domain::Rationals | Domain::Reals | Domain::Complex => Ok(Self::NumberField),
            Domain::Words(_) | Domain::BigModular(_) => {
                residues(ring.domain.modulus().expect("GF(q) is settled above, by its modulus"))
            }
        }
    }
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
