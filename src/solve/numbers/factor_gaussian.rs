//! Divides a Gaussian integer by the primes that its norm allows.

use super::prime_factors;
use crate::algebra::{divisors, quadratic};
use crate::problem::Refusal;
use crate::solve::Solve;
use crate::trace::numbers::{FactorGaussian, GaussianTrial};

impl Solve for FactorGaussian {
    fn solve(given: &Self::Given) -> Result<Self, Refusal> {
        let (ring, norm) = (&given.ring, prime_factors(given.norm));
        let (mut rest, mut trials) = (given.f.clone(), Vec::new());
        for p in norm.primes.iter().map(|part| part.prime) {
            for prime in quadratic::gaussian_primes_over(p) {
                while divisors::divides(&p.into(), &ring.norm(&rest)) {
                    let quotient = ring.quadratic_quotient(&rest, &prime);
                    trials.push(GaussianTrial { prime: prime.clone(), quotient: quotient.clone() });
                    let Some(quotient) = quotient else { break };
                    rest = quotient;
                }
            }
        }
        Ok(Self { norm, trials, unit: rest })
    }
}
