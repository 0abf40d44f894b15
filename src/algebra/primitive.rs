//! Polynomials up to a constant factor, and their passage to the integers and to Z_n.

use dashu_int::IBig;

use super::{Domain, Poly, Scalar, divisors};

impl Poly {
    /// Whether the coefficients are all rational numbers.
    pub(crate) fn is_rational(&self) -> bool {
        !self.domain().is_finite() && self.coefficients().all(|c| c.to_rational().is_some())
    }

    /// The constant whose removal leaves the [`normalised`](Self::normalised) polynomial.
    pub(crate) fn constant_factor(&self) -> Scalar {
        if self.is_rational() { self.content() } else { self.leading() }
    }

    /// Over a field, the multiple that is easiest to work with: primitive with a positive leading
    /// coefficient if the coefficients are rational, and otherwise monic.
    pub(crate) fn normalised(&self) -> Self {
        match self.constant_factor() {
            constant if constant.is_one() => self.clone(),
            constant => constant.inverse().map_or_else(|| self.clone(), |by| self.scaled(&by)),
        }
    }

    /// The gcd over a field, normalised. Rational work is done in Z, where it is far cheaper.
    pub(crate) fn normalised_gcd(&self, other: &Self) -> Self {
        if !self.is_rational() || !other.is_rational() {
            return self.gcd(other).normalised();
        }
        let integral = |poly: &Self| poly.normalised().moved_to(Domain::Integers);
        let pair = integral(self).zip(integral(other));
        let (mut a, mut b) = pair.expect("a primitive polynomial has integer coefficients");
        while !b.is_zero() {
            while a.len() >= b.len() {
                a = a.scaled(&b.leading()) - b.scaled(&a.leading()).shifted(a.len() - b.len());
            }
            (a, b) = (b, a.without_content());
        }
        a.moved_to(self.domain()).expect("a field of rationals holds the integers")
    }

    fn without_content(&self) -> Self {
        let content = self.content().to_integer().expect("the coefficients are integers");
        let integers = self.coefficients().filter_map(|c| c.to_integer());
        Self::from_integers(self.domain(), integers.map(|c| c / &content))
    }

    /// The coefficients, constant term first, if they are all integers.
    pub(crate) fn to_integers(&self) -> Option<Vec<IBig>> {
        self.coefficients().map(|c| c.to_integer()).collect()
    }

    /// A polynomial over Z_n as one over `domain`, by the residues nearest to 0.
    pub(crate) fn balanced(&self, domain: Domain) -> Self {
        Self::from_integers(domain, self.coefficients().map(|c| c.balanced()))
    }

    pub(crate) fn from_integers(domain: Domain, integers: impl IntoIterator<Item = IBig>) -> Self {
        Self::new(domain, integers.into_iter().map(|c| domain.integer(c)))
    }
}

impl Scalar {
    /// The integer nearest to 0 in this class of Z_n.
    pub(crate) fn balanced(&self) -> IBig {
        let pair = self.to_integer().zip(self.domain().modulus());
        let (residue, n) = pair.expect("it is an element of Z_n");
        if &residue * 2 > n { residue - n } else { residue }
    }

    /// The k-th root, if this and the root are both rational.
    pub(crate) fn rational_root(&self, k: usize) -> Option<Self> {
        let (top, bottom) = self.to_rational()?.into_parts();
        let root = |n: IBig| Some(self.domain().integer(divisors::exact_root(&n, k)?));
        root(top)?.divided_by(&root(bottom.into())?)
    }
}
