//! All the monic irreducibles of one degree.

use super::{degree, field_size};
use crate::algebra::{Poly, Ring};
use crate::problem::factoring::{self as given, IrreduciblesMethod as Method};
use crate::trace::factoring::{FieldPolynomial, Irreducibles, Listing, Sieve};
use crate::verify::{Check, Checked, Fault, Within, ensure, ensure_all, ensure_items};

/// The monic polynomials of a degree that the givens keep small, in order.
fn monic(ring: &Ring, degree: usize) -> Checked<impl Iterator<Item = Poly>> {
    let first = field_size(ring)?.pow(degree as u32);
    Ok((first..2 * first).map(|index| Poly::numbered(ring.domain, index)))
}

impl Check for Irreducibles {
    fn proves(&self, given: &given::Irreducibles) -> Checked {
        let (ring, d) = (&given.ring, given.degree);
        let (used, found) = match &self.listing {
            Listing::AllLinear => {
                ensure_all!("the degree is not 1", d == 1)?;
                (given.method, monic(ring, 1)?.collect())
            }
            Listing::Sieves { lower, sieve } => {
                ensure_all!(
                    "it needs a sieve for each degree up to half",
                    lower.len() + 1 == d / 2
                )?;
                Sieve::check_all(lower, ring)?;
                sieve.check(ring, d, lower)?;
                (Some(Method::Sieve), sieve.irreducibles.clone())
            }
            Listing::FieldPolynomial(working) => {
                (Some(Method::FieldPolynomial), working.check(ring, d).within("field polynomial")?)
            }
        };
        ensure(
            given.method.is_none() || given.method == used,
            "it does not use the method asked for",
        )?;
        ensure_all!("the list is not the one found", self.polynomials == found)
    }
}

impl FieldPolynomial {
    /// Every irreducible factor of the quotient has degree d, so every divisor of degree d is one.
    fn check(&self, ring: &Ring, d: usize) -> Checked<Vec<Poly>> {
        let (domain, size) = (ring.domain, field_size(ring)?.pow(d as u32));
        let expected = Poly::monomial(domain.one(), size as usize) - Poly::x(domain);
        ensure_all!("it is not x^q - x", self.polynomial == expected)?;
        let largest = (1..d).rfind(|k| d.is_multiple_of(*k));
        ensure_all!(
            "it needs a sieve up to each divisor of the degree",
            Some(self.sieves.len() + 1) == largest
        )?;
        Sieve::check_all(&self.sieves, ring)?;
        let dividing = self.sieves.iter().filter(|sieve| d.is_multiple_of(sieve.degree));
        let lower = monic(ring, 1)?.chain(dividing.flat_map(|sieve| sieve.irreducibles.clone()));
        ensure_items(lower, self.lower.iter().cloned(), "the factors of lower degree are wrong")?;
        ensure_all!(
            "the quotient is wrong",
            Poly::product(domain, &self.lower) * &self.quotient == expected
        )?;
        let mut divisors = monic(ring, d)?.filter(|g| !g.coefficient(0).is_zero());
        let (mut rest, mut found) = (&self.quotient, Vec::new());
        for (index, trial) in self.trials.iter().enumerate() {
            let next = degree(rest) > d && divisors.next().as_ref() == Some(&trial.divisor);
            let holds = next
                && match &trial.quotient {
                    Some(left) => trial.remainder.is_zero() && left * &trial.divisor == *rest,
                    None => {
                        !trial.remainder.is_zero() && rest.modulo(&trial.divisor) == trial.remainder
                    }
                };
            ensure(holds, "it is not the next division").within_nth("trial", index)?;
            if let Some(left) = &trial.quotient {
                found.push(trial.divisor.clone());
                rest = left;
            }
        }
        found.push(rest.clone());
        (degree(rest) == d).then_some(found).ok_or_else(|| Fault::new("a trial is missing"))
    }
}
