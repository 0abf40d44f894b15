//! A field of a given size, or why there is none.

use super::order::check_factorisation;
use crate::algebra::Field;
use crate::problem::{Given, fields as given};
use crate::trace::fields::ConstructField;
use crate::verify::{Check, Checked, ensure, ensure_all};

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
                ensure_all!("the size is wrong", field.size() == given.size, field.degree() > 1)?;
                let standard = Field::standard(field.characteristic(), field.degree() as u32);
                ensure_all!(
                    "the modulus is not the least primitive polynomial",
                    *field == standard
                )?;
                irreducibility.check(&given.ring(), &field.modulus())?;
                ensure(irreducibility.is_irreducible(), "the modulus is not irreducible")
            }
        }
    }
}
