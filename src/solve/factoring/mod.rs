//! Roots, factorisation and irreducibility.

mod cantor_zassenhaus;
mod common_factor;
mod coset_split;
mod cyclotomic;
mod eisenstein;
mod factor;
mod factorisation;
mod finite;
mod hensel;
mod identities;
mod irreducibility;
mod irreducible;
mod irreducibles;
mod modular;
mod quartic;
mod rabin;
mod radicals;
mod rational;
mod rational_roots;
mod recombination;
mod root_lifting;
mod roots;
mod sieve;
mod split;
mod square_free;
mod trial;

pub(crate) use factorisation::factorisation;
pub(crate) use irreducibility::irreducibility;

use dashu_int::IBig;

use crate::algebra::Poly;
use crate::trace::factoring::{Argument, Split};

/// How far a search goes.
#[derive(Clone, Copy, PartialEq)]
enum Aim {
    OneFactor,
    AllFactors,
}

/// The degree, taken as 0 for the zero polynomial.
fn degree(f: &Poly) -> usize {
    f.degree().unwrap_or(0)
}

fn quotient(f: &Poly, factor: &Poly) -> Poly {
    f.exact_quotient(factor).expect("a factor divides exactly")
}

fn integers_of(f: &Poly) -> Vec<IBig> {
    f.to_integers().expect("a primitive polynomial has integer coefficients")
}

impl From<Split> for Argument {
    fn from(split: Split) -> Self {
        Self::Reducible { split: Box::new(split) }
    }
}
