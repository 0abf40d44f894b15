//! Whether a ring is a field, and whether there is a field of some size.

use dashu_int::IBig;

use super::order::check_factorisation;
use crate::algebra::{Domain, Field, integers};
use crate::problem::{Given, fields as given};
use crate::trace::fields::{ConstructField, IsField, Primality};
use crate::verify::{Check, Checked, Fault, ensure};

impl Primality {
    fn check(&self, n: &IBig) -> Checked {
        ensure(IBig::from(self.n) == *n, "the wrong number is shown to be prime")?;
        ensure(integers::is_prime(self.n), "the number is not prime")?;
        self.trials.as_ref().map_or(Ok(()), |trials| {
            let primes = integers::primes().take_while(|&prime| prime <= self.n.isqrt());
            let divisions = trials.iter().map(|trial| (trial.prime, trial.remainder));
            ensure(
                divisions.eq(primes.map(|prime| (prime, self.n % prime))),
                "there must be a remainder for each prime up to the square root",
            )
        })
    }
}

impl Check for IsField {
    fn proves(&self, given::IsField { ring }: &given::IsField) -> Checked {
        let (domain, constants) = (ring.domain, ring.letter.is_none());
        let n = || domain.modulus().ok_or_else(|| Fault::new("the coefficients are not modulo n"));
        match self {
            Self::NumberField => ensure(
                constants && domain.is_field() && !domain.is_finite(),
                "the ring is not Q, R or C",
            ),
            Self::LetterIsNoUnit => {
                ensure(ring.dimension().is_none(), "the ring is not one of all polynomials")
            }
            Self::TwoIsNoUnit => {
                ensure(domain == Domain::Integers, "the coefficients are not integers")
            }
            Self::PrimeResidues { primality } => {
                ensure(constants, "the ring is not Z_n")?;
                primality.check(&n()?)
            }
            Self::CompositeResidues { left, right } => ensure(
                IBig::ONE < left.0 && left <= right && &left.0 * &right.0 == n()?,
                "left * right is not a proper factorisation of n",
            ),
            Self::QuotientByModulus { irreducibility } => {
                let (cover, modulus) = ring.polynomial_cover().ok_or_else(|| {
                    Fault::new("the ring is not a quotient of the polynomials over a field")
                })?;
                irreducibility.in_ring(&cover)?.check(&cover, &modulus)
            }
        }
    }
}

impl Check for ConstructField {
    fn proves(&self, given: &given::ConstructField) -> Checked {
        match self {
            Self::SizeBelowTwo => ensure(given.size < 2, "the size is not below 2"),
            Self::SizeNotPrimePower { primes } => {
                check_factorisation(primes, given.size)?;
                ensure(primes.len() > 1, "the size has only one prime factor")
            }
            Self::PrimeSize { primality } => primality.check(&given.size.into()),
            Self::PrimePowerSize { field, irreducibility } => {
                ensure(field.size() == given.size && field.degree() > 1, "the size is wrong")?;
                let standard = Field::standard(field.characteristic(), field.degree() as u32);
                ensure(*field == standard, "the modulus is not the least primitive polynomial")?;
                irreducibility.check(&given.ring(), &field.modulus())?;
                ensure(irreducibility.is_irreducible(), "the modulus is not irreducible")
            }
        }
    }
}
