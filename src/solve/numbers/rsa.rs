//! RSA: a factorisation, a totient, an inverse and a power.

use dashu_base::UnsignedAbs;

use super::prime_factors;
use crate::algebra::{Domain, Ring};
use crate::notation::Int;
use crate::problem::Refusal;
use crate::solve::Solve;
use crate::solve::rings::{inverse, power};
use crate::trace::Over;
use crate::trace::numbers::Rsa;

impl Solve for Rsa {
    fn solve(given: &Self::Given) -> Result<Self, Refusal> {
        let factors = given.n.map(prime_factors);
        let primes = factors.iter().flat_map(|found| &found.primes).map(|part| part.prime);
        let totient: u128 =
            primes.chain(given.p).chain(given.q).map(|p| u128::from(p - 1)).product();
        let exponents = Ring::constants(Domain::modular(totient));
        let inverse =
            inverse(&exponents, &exponents.domain.integer(given.e.0.clone()).into(), None);
        let key = Self {
            factors,
            totient: Int(totient.into()),
            inverse: Over::new(&exponents, inverse),
            power: None,
        };
        let power = key.wanted_power(given).map(|(base, exponent)| {
            let ring = given.residues();
            Over::new(
                &ring,
                power(&ring, ring.domain.integer(base.0).into(), exponent.0.unsigned_abs()),
            )
        });
        Ok(Self { power, ..key })
    }
}
