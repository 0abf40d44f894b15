//! Roots, factorisation and irreducibility.

mod cantor_zassenhaus;
mod common_factor;
mod coset_split;
mod cyclotomic;
mod eisenstein;
mod factor;
mod factorisation;
mod hensel;
mod identities;
mod irreducibility;
mod irreducible;
mod irreducibles;
mod modular;
mod quartic;
mod rabin;
mod rational_roots;
mod root_lifting;
mod roots;
mod sieve;
mod split;
mod square_free;
mod trial;

use dashu_int::IBig;

use super::{Checked, Fault, ensure};
use crate::algebra::{Domain, Poly, Ring, integers};
use crate::trace::factoring::Power;

/// What a step shows a polynomial to be a product of, but for a constant.
#[derive(Default)]
struct ProvedProduct {
    all: Vec<Power>,
    /// The pieces that the step also proves irreducible.
    irreducible: Vec<Poly>,
}

impl ProvedProduct {
    fn unproved(all: impl IntoIterator<Item = Power>) -> Self {
        Self { all: all.into_iter().collect(), irreducible: Vec::new() }
    }

    fn push(&mut self, piece: &Poly, irreducible: bool) {
        self.all.push(Power::once(piece.clone()));
        self.irreducible.extend(irreducible.then(|| piece.normalised()));
    }
}

/// The degree, taken as 0 for the zero polynomial.
fn degree(f: &Poly) -> usize {
    f.degree().unwrap_or(0)
}

/// The q of a ring of polynomials over GF(q).
fn field_size(ring: &Ring) -> Checked<u128> {
    let size = ring.domain.size().filter(|_| ring.domain.is_field());
    size.ok_or_else(|| Fault::new("this needs a finite field"))
}

/// The coefficients, constant term first, of a non-constant polynomial over the integers.
fn integers_of(f: &Poly) -> Checked<Vec<IBig>> {
    let coefficients = f.to_integers().filter(|_| f.is_rational() && !f.is_constant());
    coefficients.ok_or_else(|| Fault::new("this needs a non-constant integer polynomial"))
}

fn moved(f: &Poly, domain: Domain) -> Checked<Poly> {
    f.moved_to(domain).ok_or_else(|| Fault::new("a coefficient is not an integer"))
}

/// The ring with the same letter over Z_p.
fn modulo_prime(ring: &Ring, prime: u64) -> Checked<Ring> {
    ensure(integers::is_prime(prime), "the modulus is not prime")?;
    Ok(ring.over(Domain::modular(prime)))
}
