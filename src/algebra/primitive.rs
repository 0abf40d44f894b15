//! Polynomials up to a constant factor, and their passage to the integers and to Z_n.

use dashu_int::IBig;

use super::{Domain, Poly, Radical, Scalar, divisors, integers};

impl Poly {
    /// Whether the coefficients are all rational numbers.
    pub(crate) fn is_rational(&self) -> bool {
        !self.domain().is_finite() && self.coefficients().all(|c| c.to_rational().is_some())
    }

    /// Whether a square root lies under another. One number may then have two forms, and Euclid's
    /// algorithm cannot be relied on.
    pub(crate) fn has_nested_roots(&self) -> bool {
        let nested =
            |value: &Radical| value.terms().iter().any(|(surd, _)| !surd.nested.is_empty());
        self.coefficients().any(|c| c.as_radical().is_some_and(nested))
    }

    /// Whether the polynomials are equal, even if nested roots give them different forms.
    pub(crate) fn has_value_of(&self, other: &Self) -> bool {
        let vanishes = |c: Scalar| c.as_radical().map_or(c.is_zero(), Radical::vanishes);
        (self - other).coefficients().all(vanishes)
    }

    /// Over R or C, its product with its conjugates, if it has only square roots of rationals.
    pub(crate) fn rational_multiple(&self) -> Option<Self> {
        let values: Vec<Radical> =
            self.coefficients().map(|c| c.as_radical().cloned()).collect::<Option<_>>()?;
        let surds = || values.iter().flat_map(Radical::terms).map(|(surd, _)| surd);
        if surds().any(|surd| !surd.nested.is_empty() || surd.cubic > 1) {
            return None;
        }
        let prime =
            integers::factorise(surds().map(|surd| surd.radicand).max()?).first().map(|(p, _)| *p);
        let turn = |value: &Radical| match prime {
            Some(p) => value.turned(|surd| surd.radicand.is_multiple_of(p)),
            None => value.conjugate(),
        };
        match self.is_rational() {
            true => Some(self.clone()),
            false => {
                let turned = values.iter().filter_map(|value| self.domain().radical(turn(value)));
                (self * Self::new(self.domain(), turned)).rational_multiple()
            }
        }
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

    /// The gcd over a field, normalised.
    pub(crate) fn normalised_gcd(&self, other: &Self) -> Self {
        if !self.is_rational() || !other.is_rational() || self.is_zero() || other.is_zero() {
            return self.gcd(other).normalised();
        }
        // Euclid's remainders swell over Q. Instead write the gcd of two values in a large base:
        // by a theorem of Char, Geddes and Gonnet, if that divides both polynomials it is their gcd.
        let pair = [self, other]
            .map(|f| f.normalised().moved_to(Domain::Integers).expect("it is primitive"));
        let mut bits = 2 + pair[0].coefficients().map(|c| c.bits()).max().unwrap_or(0);
        loop {
            let base = Domain::Integers.integer(IBig::ONE << bits);
            let values = Self::new(Domain::Integers, pair.iter().map(|f| f.at(&base)));
            let common = values.content().to_integer().expect("an element of Z is an integer");
            let candidate =
                Self::from_integers(self.domain(), balanced_digits(common, bits)).normalised();
            if self.modulo(&candidate).is_zero() && other.modulo(&candidate).is_zero() {
                return candidate;
            }
            bits += bits / 2;
        }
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

/// The digits nearest to 0 in base 2^bits, for `bits` of 2 or more, lowest first.
fn balanced_digits(mut n: IBig, bits: usize) -> Vec<IBig> {
    let mut digits = Vec::new();
    while !n.is_zero() {
        let higher = (&n + (IBig::ONE << (bits - 1))) >> bits;
        digits.push(n - (&higher << bits));
        n = higher;
    }
    digits
}
