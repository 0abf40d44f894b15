//! The factors of x^n - 1 over a finite field, from the cyclotomic cosets.

use serde::{Deserialize, Serialize};

use super::{CommonFactor, Cyclotomic};
use crate::algebra::{Poly, Scalar};
use crate::trace::fields::Cosets;

/// The irreducible factors of Φ_d all have the size of the coset of n/d for their degree.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct CosetSplit {
    pub(crate) cosets: Cosets,
    pub(crate) factors: Vec<Cyclotomic>,
    /// They take apart each Φ_d whose factors are not linear.
    pub(crate) separations: Vec<CosetGcd>,
}

/// whole = gcd * cofactor, where the gcd is that with the sum of x^j over a coset, minus `constant`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct CosetGcd {
    pub(crate) whole: Poly,
    /// An index into the cosets.
    pub(crate) coset: usize,
    pub(crate) constant: Scalar,
    pub(crate) common: CommonFactor,
    pub(crate) cofactor: Poly,
}

impl CosetSplit {
    /// The cosets whose powers of a primitive n-th root of unity have this order.
    pub(crate) fn of_order(&self, order: usize) -> impl Iterator<Item = &Vec<u64>> {
        let n = self.cosets.n;
        self.cosets
            .cosets
            .iter()
            .filter(move |members| n / crate::algebra::integers::gcd(members[0], n) == order as u64)
    }

    /// Whether one of the parts that it ends with has the degree of an irreducible factor.
    pub(crate) fn proves(&self, part: &Poly) -> bool {
        let home = self.factors.iter().find(|row| row.polynomial.exact_quotient(part).is_some());
        home.and_then(|row| self.of_order(row.order).next())
            .is_some_and(|coset| Some(coset.len()) == part.degree())
    }

    /// The sum of x^j over a coset, minus a constant.
    pub(crate) fn separator(&self, coset: usize, constant: &Scalar) -> Poly {
        let term = |&j: &u64| Poly::monomial(constant.domain().one(), j as usize);
        self.cosets.cosets[coset]
            .iter()
            .map(term)
            .fold(Poly::from(-constant), |sum, term| sum + term)
    }
}
