//! Whether a ring is a field.

use dashu_int::IBig;

use crate::algebra::Domain;
use crate::problem::fields as given;
use crate::trace::fields::IsField;
use crate::verify::{Check, Checked, Fault, ensure, ensure_all};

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
            Self::CompositeResidues { left, right } => ensure_all!(
                "left * right is not a proper factorisation of n",
                IBig::ONE < left.0,
                left <= right,
                &left.0 * &right.0 == n()?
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
