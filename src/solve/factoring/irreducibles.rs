//! All the monic irreducibles of one degree.

use super::sieve::{candidates, linears, sieve, sieves};
use super::{degree, quotient};
use crate::algebra::{Domain, Poly};
use crate::problem::Refusal;
use crate::problem::factoring::{self as given, IrreduciblesMethod as Method};
use crate::solve::Solve;
use crate::trace::factoring::{FieldPolynomial, Irreducibles, Listing, Trial};

/// The highest degree of an x^q - x that is factored.
const LARGEST_FIELD: u128 = 1024;

impl Solve for Irreducibles {
    fn solve(given: &given::Irreducibles) -> Result<Self, Refusal> {
        let (domain, d) = (given.ring.domain, given.degree);
        if d == 1 {
            return Ok(Self {
                listing: Listing::AllLinear,
                polynomials: linears(domain).collect(),
            });
        }
        if given.method == Some(Method::FieldPolynomial) {
            let size = domain.size().map(|q| q.pow(d as u32)).filter(|size| *size <= LARGEST_FIELD);
            let reason = format!("the degree of x^q - x is past the limit of {LARGEST_FIELD}");
            let size = size.ok_or_else(|| {
                Refusal::method(Method::FieldPolynomial, &reason, [Method::Sieve])
            })?;
            return Ok(field_polynomial(domain, d, size as usize));
        }
        let lower = sieves(domain, d / 2);
        let sieve = sieve(domain, d, &lower);
        Ok(Self {
            polynomials: sieve.irreducibles.clone(),
            listing: Listing::Sieves { lower, sieve },
        })
    }
}

fn field_polynomial(domain: Domain, d: usize, size: usize) -> Irreducibles {
    let polynomial = Poly::monomial(domain.one(), size) - Poly::x(domain);
    let sieves = sieves(domain, (1..d).rfind(|k| d.is_multiple_of(*k)).unwrap_or(1));
    let dividing = sieves.iter().filter(|sieve| d.is_multiple_of(sieve.degree));
    let lower: Vec<_> =
        linears(domain).chain(dividing.flat_map(|sieve| sieve.irreducibles.clone())).collect();
    let quotient = quotient(&polynomial, &Poly::product(domain, &lower));
    let (mut rest, mut trials, mut polynomials) = (quotient.clone(), Vec::new(), Vec::new());
    for divisor in candidates(domain, d) {
        if degree(&rest) == d {
            break;
        }
        let (left, remainder) = rest.div_rem(&divisor).expect("the divisor is monic");
        let quotient = remainder.is_zero().then_some(left);
        if let Some(left) = &quotient {
            rest = left.clone();
            polynomials.push(divisor.clone());
        }
        trials.push(Trial { divisor, remainder, quotient });
    }
    polynomials.push(rest);
    let working = FieldPolynomial { polynomial, sieves, lower, quotient, trials };
    Irreducibles { listing: Listing::FieldPolynomial(working), polynomials }
}
