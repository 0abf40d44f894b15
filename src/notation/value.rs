//! The value of an expression in a ring.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::{Expr, Form, Misread, Printer, Scope, Sign};
use crate::algebra::{Domain, Poly, Radical, Scalar};

impl Scope {
    pub(crate) fn value(&self, expr: &Expr) -> Result<Poly, Misread> {
        let (ring, domain) = (&self.ring, self.ring.domain);
        let refusal = |cause: &str, fix: &str| Misread::new(expr.span.clone(), cause, fix);
        Ok(match &expr.form {
            Form::Integer(n) => self.multiple_of_one(n, expr).into(),
            Form::Letter => ring.reduce(&Poly::x(domain)),
            Form::Root => {
                self.root.clone().expect("alpha is read only where it has a value").into()
            }
            Form::Imaginary => domain.radical(Radical::i()).expect("i is read only over C").into(),
            Form::Name(name) => {
                let named = self.names.iter().find(|(known, _)| known == name);
                named.expect("only defined names are read").1.clone()
            }
            Form::Sum(terms) => self.sum(terms)?,
            Form::Product(factors) => self.product(factors)?,
            Form::Quotient(numerator, denominator) => self.quotient(numerator, denominator)?,
            Form::Power(base, exponent) => self.power(base, exponent, expr)?,
            Form::Sqrt(radicand) => {
                let radicand = Some(self.value(radicand)?).filter(Poly::is_constant);
                let root = radicand.and_then(|c| domain.radical(c.leading().as_radical()?.sqrt()?));
                let fix = "take square roots only of real numbers below 2^32, in R[x] or C[x]";
                root.ok_or_else(|| refusal("this square root cannot be taken in the ring", fix))?
                    .into()
            }
        })
    }

    fn multiple_of_one(&self, n: &UBig, expr: &Expr) -> Scalar {
        let domain = self.ring.domain;
        let value = domain.integer(n.clone());
        let numbered = u64::try_from(n).ok().and_then(|n| domain.element(n));
        if let Some(numbered) = numbered.filter(|numbered| *numbered != value) {
            let printer = Printer::canonical(&self.ring);
            let cause = format!(
                "in an expression {n} means {n} times 1, which is {} here",
                printer.scalar(&value)
            );
            let fix = format!(
                "for the element whose digits spell {n}, write `{}`",
                printer.scalar(&numbered)
            );
            self.warn(Misread::new(expr.span.clone(), cause, fix));
        }
        value
    }

    /// Adds each term into place, so that a long polynomial is read in linear time.
    fn sum(&self, terms: &[(Sign, Expr)]) -> Result<Poly, Misread> {
        let domain = self.ring.domain;
        let mut coefficients: Vec<Scalar> = Vec::new();
        for (sign, term) in terms {
            let factors = if let Form::Product(factors) = &term.form {
                &factors[..]
            } else {
                std::slice::from_ref(term)
            };
            let (value, shift) = match factors[factors.len() - 1].letter_power() {
                Some(degree) if degree <= self.degree_limit => {
                    (self.product(&factors[..factors.len() - 1])?, degree)
                }
                _ => (self.value(term)?, 0),
            };
            self.check_degree((value.len() + shift).saturating_sub(1).into(), term)?;
            coefficients.resize(coefficients.len().max(value.len() + shift), domain.zero());
            for (degree, c) in value.terms() {
                let entry = &mut coefficients[degree + shift];
                *entry = if *sign == Sign::Plus { &*entry + c } else { &*entry - c };
            }
        }
        Ok(self.ring.reduce(&Poly::new(domain, coefficients)))
    }

    fn product(&self, factors: &[Expr]) -> Result<Poly, Misread> {
        let Some((first, rest)) = factors.split_first() else {
            return Ok(self.ring.one());
        };
        rest.iter().try_fold(self.value(first)?, |product, factor| {
            let value = self.value(factor)?;
            self.check_degree((product.len() + value.len()).saturating_sub(2).into(), factor)?;
            Ok(self.ring.multiply(&product, &value))
        })
    }

    fn quotient(&self, numerator: &Expr, denominator: &Expr) -> Result<Poly, Misread> {
        let (top, bottom) = (self.value(numerator)?, self.value(denominator)?);
        let exact = || top.exact_quotient(&bottom).filter(|_| self.ring.modulus.is_none());
        let quotient = self
            .ring
            .inverse(&bottom)
            .map(|inverse| self.ring.multiply(&top, &inverse))
            .or_else(exact);
        quotient.ok_or_else(|| self.no_inverse(&bottom, denominator))
    }

    /// A power of alpha below the field's degree is one digit, and needs no multiplying.
    fn basis_element(&self, base: &Expr, exponent: &IBig) -> Option<Scalar> {
        let domain = self.ring.domain;
        let p = domain.characteristic().filter(|_| matches!(base.form, Form::Root))?;
        domain.element(p.checked_pow(exponent.try_into().ok()?)?)
    }

    fn power(&self, base: &Expr, exponent: &IBig, whole: &Expr) -> Result<Poly, Misread> {
        if let Some(element) = self.basis_element(base, exponent) {
            return Ok(element.into());
        }
        let mut value = self.value(base)?;
        if *exponent < IBig::ZERO {
            value = self.ring.inverse(&value).ok_or_else(|| self.no_inverse(&value, base))?;
        }
        let exponent = exponent.unsigned_abs();
        self.check_degree(&exponent * value.degree().unwrap_or(0), whole)?;
        if matches!(self.ring.domain, Domain::Integers | Domain::Rationals)
            && self.ring.modulus.is_none()
        {
            // Three tenths of a digit for each bit after the first is a lower bound on the size.
            let digits = &exponent * value.leading().bits().saturating_sub(1) * 3u8 / 10u8;
            if digits > self.digit_limit.into() {
                let cause = format!("this power is past the limit of {} digits", self.digit_limit);
                return Err(Misread::new(
                    whole.span.clone(),
                    cause,
                    "use a smaller exponent, or work in Z_n",
                ));
            }
        }
        Ok(self.ring.pow(&value, &exponent))
    }

    fn check_degree(&self, degree: UBig, expr: &Expr) -> Result<(), Misread> {
        if self.ring.modulus.is_none() && degree > self.degree_limit.into() {
            let cause = format!("this takes the degree past the limit of {}", self.degree_limit);
            return Err(Misread::new(
                expr.span.clone(),
                cause,
                "use a smaller exponent, or work in a quotient ring",
            ));
        }
        Ok(())
    }

    fn no_inverse(&self, value: &Poly, expr: &Expr) -> Misread {
        let printer = Printer::canonical(&self.ring);
        let ring = printer.ring(&self.ring);
        let (cause, fix) = match value.is_zero() {
            true => (
                format!("this is zero in {ring}, and zero has no inverse"),
                "divide by something else",
            ),
            false => (
                format!("{} has no inverse in {ring}", printer.poly(value)),
                "divide only by a unit, or use the kind `divide` for a quotient and remainder",
            ),
        };
        Misread::new(expr.span.clone(), cause, fix)
    }
}
