//! Roots, factorisation and irreducibility.

mod cantor_zassenhaus;
mod irreducibility;
mod rabin;
mod sieve;
mod split;
mod square_free;
mod trial;

pub(crate) use irreducibility::irreducibility;

use crate::algebra::{Poly, Ring};
use crate::solve::rings::euclid;
use crate::trace::factoring::CommonFactor;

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

fn common_factor(ring: &Ring, f: &Poly, g: &Poly) -> CommonFactor {
    let euclid = CommonFactor::is_worked(f).then(|| Box::new(euclid(ring, f, g)));
    CommonFactor { gcd: f.normalised_gcd(g), euclid }
}
