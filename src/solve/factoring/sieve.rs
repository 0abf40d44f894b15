//! The monic irreducibles of one degree over a finite field, by crossing out the rest.

use std::collections::BTreeMap;

use crate::algebra::{Domain, Poly};
use crate::trace::factoring::{Composite, Rooted, Sieve};

/// The monic polynomials of a degree whose constant term is not 0, in order.
pub(super) fn candidates(domain: Domain, degree: usize) -> impl Iterator<Item = Poly> {
    let q = domain.size().expect("the field is finite");
    let first = q.pow(degree as u32);
    (first..2 * first).filter(move |index| index % q != 0).map(move |i| Poly::numbered(domain, i))
}

pub(super) fn linears(domain: Domain) -> impl Iterator<Item = Poly> {
    domain.elements().map(|c| Poly::linear(&-c))
}

/// The sieves from degree 2 up to `degree`.
pub(super) fn sieves(domain: Domain, degree: usize) -> Vec<Sieve> {
    let mut sieves = Vec::new();
    for degree in 2..=degree {
        sieves.push(sieve(domain, degree, &sieves));
    }
    sieves
}

/// `lower` holds the sieves from degree 2 up to at least half of `degree`.
pub(super) fn sieve(domain: Domain, degree: usize, lower: &[Sieve]) -> Sieve {
    let mut multiples = BTreeMap::new();
    for small in lower.iter().filter(|small| 2 * small.degree <= degree) {
        for factor in &small.irreducibles {
            for cofactor in candidates(domain, degree - small.degree) {
                multiples.entry(factor * &cofactor).or_insert((factor, cofactor));
            }
        }
    }
    let (mut with_root, mut products, mut irreducibles) = (Vec::new(), Vec::new(), Vec::new());
    for polynomial in candidates(domain, degree) {
        if let Some(root) = domain.elements().skip(1).find(|a| polynomial.at(a).is_zero()) {
            with_root.push(Rooted { polynomial, root });
        } else if let Some((factor, cofactor)) = multiples.remove(&polynomial) {
            products.push(Composite { polynomial, factor: factor.clone(), cofactor });
        } else {
            irreducibles.push(polynomial);
        }
    }
    Sieve { degree, with_root, products, irreducibles }
}
