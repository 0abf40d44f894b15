//! The arithmetic of polynomials.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::poly::Store;
use super::words::WordRing;
use super::{Domain, Poly, Scalar, budget, operator};

/// Coefficients under change, in whichever form their domain keeps them.
enum Row {
    Words(&'static WordRing, Vec<u64>),
    Scalars(Vec<Scalar>),
}

impl Row {
    /// The coefficients of `poly`, with room for at least `len`.
    fn of(poly: &Poly, len: usize) -> Self {
        let len = len.max(poly.len());
        match (&poly.store, poly.domain()) {
            (Store::Words(words), Domain::Words(ring)) => {
                let mut row = Vec::with_capacity(len);
                row.extend_from_slice(words);
                row.resize(len, 0);
                Self::Words(ring, row)
            }
            _ => {
                budget::spend(poly.bits() as u64 / 16);
                Self::Scalars((0..len).map(|degree| poly.coefficient(degree)).collect())
            }
        }
    }

    /// Adds `factor * x^shift * source`.
    fn add_multiple(&mut self, factor: &Scalar, shift: usize, source: &Poly) {
        assert!(factor.domain() == source.domain(), "operands from different rings");
        match (self, &source.store) {
            (Self::Words(ring, row), Store::Words(words)) => {
                ring.add_multiple(&mut row[shift..], factor.index(), words);
            }
            (Self::Scalars(row), Store::Scalars(scalars)) if !factor.is_zero() => {
                budget::spend(2 * scalars.len() as u64);
                let plain = factor.is_one();
                for (entry, c) in
                    row[shift..].iter_mut().zip(scalars.iter()).filter(|(_, c)| !c.is_zero())
                {
                    *entry = if plain { &*entry + c } else { &*entry + factor * c };
                }
            }
            _ => {}
        }
    }

    fn get(&self, domain: Domain, degree: usize) -> Scalar {
        match self {
            Self::Words(_, row) => Scalar::new(domain, super::scalar::Repr::Word(row[degree])),
            Self::Scalars(row) => row[degree].clone(),
        }
    }

    fn into_poly(self, domain: Domain) -> Poly {
        match self {
            Self::Words(_, row) => Poly::from_words(domain, row),
            Self::Scalars(row) => Poly::new(domain, row),
        }
    }
}

impl Poly {
    /// `self + factor * other`.
    pub(crate) fn plus_multiple(&self, factor: &Scalar, other: &Self) -> Self {
        assert!(self.domain() == other.domain(), "operands from different rings");
        let mut row = Row::of(self, other.len());
        row.add_multiple(factor, 0, other);
        row.into_poly(self.domain())
    }

    pub(crate) fn scaled(&self, factor: &Scalar) -> Self {
        Self::zero(self.domain()).plus_multiple(factor, self)
    }

    /// The quotient and remainder, if the divisor's leading coefficient has an inverse.
    pub(crate) fn div_rem(&self, divisor: &Self) -> Option<(Self, Self)> {
        let domain = self.domain();
        assert!(domain == divisor.domain(), "operands from different rings");
        let inverse = divisor.leading().inverse()?;
        let steps = (self.len() + 1).saturating_sub(divisor.len());
        let (mut rest, mut quotient) = (Row::of(self, 0), Vec::with_capacity(steps));
        for shift in (0..steps).rev() {
            let coefficient = rest.get(domain, shift + divisor.len() - 1) * &inverse;
            if !coefficient.is_zero() {
                rest.add_multiple(&-&coefficient, shift, divisor);
            }
            quotient.push(coefficient);
        }
        Some((Self::new(domain, quotient.into_iter().rev()), rest.into_poly(domain)))
    }

    /// The remainder by a modulus whose leading coefficient has an inverse.
    pub(crate) fn modulo(&self, modulus: &Self) -> Self {
        if self.len() < modulus.len() {
            return self.clone();
        }
        self.div_rem(modulus).expect("the modulus has a unit for its leading coefficient").1
    }

    /// The quotient, if `divisor` divides this exactly. Over Z any non-zero divisor will do.
    pub(crate) fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        if let Some(field) = self.domain().fractions().filter(|field| *field != self.domain()) {
            let quotient = self.moved_to(field)?.exact_quotient(&divisor.moved_to(field)?)?;
            return quotient.moved_to(self.domain());
        }
        self.div_rem(divisor)
            .filter(|(_, remainder)| remainder.is_zero())
            .map(|(quotient, _)| quotient)
    }

    /// Divided by the leading coefficient, if that has an inverse, and otherwise unchanged.
    pub(crate) fn monic(&self) -> Self {
        self.leading().inverse().map_or_else(|| self.clone(), |inverse| self.scaled(&inverse))
    }

    /// The monic gcd, over a field.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.is_zero() {
            (b, a) = (a.modulo(&b), b);
        }
        a.monic()
    }

    /// The inverse modulo a non-constant polynomial, over a field.
    pub(crate) fn inverse_modulo(&self, modulus: &Self) -> Option<Self> {
        let (mut a, mut b) = (modulus.clone(), self.modulo(modulus));
        let (mut s, mut t) = (Self::zero(self.domain()), Self::one(self.domain()));
        while !b.is_constant() {
            let (quotient, remainder) = a.div_rem(&b)?;
            (a, b) = (b, remainder);
            (t, s) = (s - quotient * &t, t);
        }
        Some(t.scaled(&b.leading().inverse()?))
    }

    pub(crate) fn at(&self, point: &Scalar) -> Scalar {
        if let (Store::Words(words), Domain::Words(ring)) = (&self.store, self.domain()) {
            assert!(point.domain() == self.domain(), "operands from different rings");
            budget::spend(10 + words.len() as u64 * (6 + ring.cost()));
            let value = words
                .iter()
                .rev()
                .fold(0, |sum, &c| ring.add(ring.multiply(sum, point.index()), c));
            return Scalar::new(self.domain(), super::scalar::Repr::Word(value));
        }
        self.coefficients().rev().fold(self.domain().zero(), |sum, c| sum * point + c)
    }

    /// The polynomial with `inner` put for its letter.
    pub(crate) fn composed_with(&self, inner: &Self) -> Self {
        self.coefficients()
            .rev()
            .fold(Self::zero(self.domain()), |sum, c| sum * inner + Self::from(c))
    }

    /// Whether a sequence satisfies the recurrence that has this characteristic polynomial.
    pub(crate) fn annihilates(&self, sequence: &[Scalar]) -> bool {
        let terms: Vec<_> = self.terms().collect();
        let total = |run: &[Scalar]| {
            terms.iter().fold(self.domain().zero(), |sum, (i, c)| sum + c * &run[*i])
        };
        !self.is_zero() && sequence.windows(self.len()).all(|run| total(run).is_zero())
    }

    pub(crate) fn derivative(&self) -> Self {
        let domain = self.domain();
        Self::new(
            domain,
            self.coefficients().enumerate().skip(1).map(|(n, c)| c * domain.integer(n)),
        )
    }

    pub(crate) fn pow(&self, exponent: impl Into<UBig>) -> Self {
        self.pow_with(&exponent.into(), |product| product)
    }

    pub(crate) fn pow_modulo(&self, exponent: impl Into<UBig>, modulus: &Self) -> Self {
        self.modulo(modulus).pow_with(&exponent.into(), |product| product.modulo(modulus))
    }

    fn pow_with(&self, exponent: &UBig, reduce: impl Fn(Self) -> Self) -> Self {
        (0..exponent.bit_len()).rev().fold(Self::one(self.domain()), |power, bit| {
            let square = reduce(&power * &power);
            if exponent.bit(bit) { reduce(square * self) } else { square }
        })
    }

    pub(crate) fn product<'a>(domain: Domain, factors: impl IntoIterator<Item = &'a Self>) -> Self {
        factors.into_iter().fold(Self::one(domain), |product, factor| product * factor)
    }
}

fn multiply(left: &Poly, right: &Poly) -> Poly {
    if let Some(product) = super::kronecker::product(left, right) {
        return product;
    }
    let (short, long) = if left.len() <= right.len() { (left, right) } else { (right, left) };
    let mut row = Row::of(&Poly::zero(left.domain()), short.len() + long.len());
    for (shift, coefficient) in short.terms() {
        row.add_multiple(&coefficient, shift, long);
    }
    row.into_poly(left.domain())
}

operator!(Poly, Add, add, |a: &Poly, b| a.plus_multiple(&a.domain().one(), b));
operator!(Poly, Sub, sub, |a: &Poly, b| a.plus_multiple(&-a.domain().one(), b));
operator!(Poly, Mul, mul, multiply);

impl std::ops::Neg for &Poly {
    type Output = Poly;
    fn neg(self) -> Poly {
        self.scaled(&-self.domain().one())
    }
}

impl std::ops::Neg for Poly {
    type Output = Poly;
    fn neg(self) -> Poly {
        -&self
    }
}
