//! The ring in which a formula is evaluated.

use dashu_base::UnsignedAbs;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::Formula;
use crate::algebra::{Domain, Letter, Poly, Ring};

/// The domain that holds the values of both. An integer or a fraction is at home in any.
pub(super) fn join(a: Domain, b: Domain) -> Domain {
    if a == b || b == Domain::Integers {
        return a;
    }
    let rank = |domain: Domain| {
        let numbers = [Domain::Integers, Domain::Rationals, Domain::Reals];
        let other = 3 + usize::from(domain.is_finite()) + usize::from(domain.is_extension());
        numbers.iter().position(|known| *known == domain).unwrap_or(other)
    };
    // Residues modulo n are residues modulo each divisor of n too.
    let is_divisor = b.modulus().zip(a.modulus()).is_some_and(|(b, a)| b < a);
    if rank(b) > rank(a) || is_divisor { b } else { a }
}

/// Each operation gives `None` where it has no value, as for a division by zero.
pub(super) struct Arithmetic<'a> {
    /// The ring that the page is worked in.
    page: &'a Ring,
    ring: Ring,
}

impl<'a> Arithmetic<'a> {
    /// For values of `domain`. The page's modulus applies only to those of its own domain, so
    /// that counts and exponents stay ordinary numbers.
    pub(super) fn new(page: &'a Ring, domain: Domain) -> Self {
        let modulus = page.modulus.as_ref().filter(|_| domain == page.domain);
        let domain = if domain == Domain::Integers { Domain::Rationals } else { domain };
        let modulus = modulus.and_then(|modulus| modulus.moved_to(domain));
        Self { page, ring: Ring { modulus, ..Ring::polynomials(domain, Letter::X) } }
    }

    /// The residues modulo an integer or a polynomial, where those make a ring that can be named.
    pub(super) fn modulo(&self, modulus: &Poly) -> Option<Self> {
        let ring = match modulus.is_constant() {
            true if self.ring.domain == Domain::Rationals => {
                let size = modulus.leading().to_integer()?.unsigned_abs();
                Ring::polynomials((size > 1u8.into()).then(|| Domain::modular(size))?, Letter::X)
            }
            true => return None,
            false => {
                modulus.leading().inverse()?;
                Ring { modulus: Some(modulus.clone()), ..self.ring.clone() }
            }
        };
        Some(Self { page: self.page, ring })
    }

    /// The same, without the page's modulus.
    pub(super) fn exact(&self) -> Self {
        Self { page: self.page, ring: Ring { modulus: None, ..self.ring.clone() } }
    }

    pub(super) fn rational(&self, formula: &Formula) -> Option<RBig> {
        let value = formula.value(&Self::new(self.page, formula.domain()).exact())?;
        value.is_constant().then(|| value.leading().to_rational())?
    }

    pub(super) fn integer(&self, formula: &Formula) -> Option<IBig> {
        self.rational(formula).filter(RBig::is_int).map(|value| value.numerator().clone())
    }

    pub(super) fn take(&self, value: &Poly) -> Option<Poly> {
        Some(self.ring.reduce(&value.moved_to(self.ring.domain)?))
    }

    pub(super) fn number(&self, n: impl Into<IBig>) -> Poly {
        self.ring.domain.integer(n).into()
    }

    pub(super) fn sum(&self, terms: &[Poly]) -> Poly {
        terms.iter().fold(self.ring.zero(), |sum, term| sum + term)
    }

    pub(super) fn product(&self, factors: &[Poly]) -> Poly {
        factors.iter().fold(self.ring.one(), |product, next| self.ring.multiply(&product, next))
    }

    pub(super) fn quotient(&self, top: &Poly, bottom: &Poly) -> Option<Poly> {
        let exact = (!bottom.is_zero()).then(|| top.exact_quotient(bottom)).flatten();
        exact.or_else(|| Some(self.ring.multiply(top, &self.ring.inverse(bottom)?)))
    }

    pub(super) fn power(&self, base: &Poly, exponent: &IBig) -> Option<Poly> {
        let base = match *exponent < IBig::ZERO {
            true => self.quotient(&self.ring.one(), base)?,
            false => base.clone(),
        };
        Some(self.ring.pow(&base, &exponent.unsigned_abs()))
    }

    /// The polynomial with `point` put for its letter.
    pub(super) fn substitute(&self, poly: &Poly, point: &Poly) -> Option<Poly> {
        let poly = poly.moved_to(self.ring.domain)?;
        let step = |sum: Poly, next| self.ring.multiply(&sum, point) + Poly::from(next);
        Some(poly.coefficients().rev().fold(self.ring.zero(), step))
    }

    /// Among integers the quotient must be one too, though they are evaluated as fractions.
    pub(super) fn divides(divisor: &Poly, value: &Poly, domain: Domain) -> Option<bool> {
        let (divisor, value) = (divisor.moved_to(domain)?, value.moved_to(domain)?);
        Some(value.is_zero() || !divisor.is_zero() && value.exact_quotient(&divisor).is_some())
    }
}
