//! The value of an expression in a ring.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::{Expr, Form, Misread, Printer, Scope, Sign};
use crate::algebra::{Domain, Letter, Poly, Radical, Scalar};

// The functions that recurse leave the arithmetic to others, so that their frames are small.
impl Scope {
    pub(crate) fn value(&self, expr: &Expr) -> Result<Poly, Misread> {
        match &expr.form {
            Form::Sum(terms) => self.sum(terms),
            Form::Product(factors) => self.product(factors),
            Form::Quotient(top, bottom) => self.quotient(top, bottom),
            Form::Power(base, exponent) => self.power(base, exponent, expr),
            Form::Radical(radicand, index) => self.root(radicand, *index, expr),
            _ => Ok(self.leaf(expr)),
        }
    }

    fn leaf(&self, expr: &Expr) -> Poly {
        let domain = self.ring.domain;
        match &expr.form {
            Form::Integer(n) => self.multiple_of_one(n, expr).into(),
            Form::Element(element) => (**element).clone().into(),
            Form::Letter => self.ring.reduce(&Poly::x(domain)),
            Form::Root => {
                self.root.clone().expect("alpha is read only where it has a value").into()
            }
            Form::Imaginary => domain.radical(Radical::i()).expect("i is read only over C").into(),
            Form::Name(name) => {
                let named = self.names.iter().find(|(known, _)| known == name);
                named.expect("only defined names are read").1.clone()
            }
            _ => unreachable!("every other form has operands"),
        }
    }

    fn root(&self, radicand: &Expr, index: u32, whole: &Expr) -> Result<Poly, Misread> {
        let radicand = self.value(radicand)?;
        let constant = radicand.is_constant().then(|| radicand.leading());
        let root = constant.and_then(|c| match (c.as_radical(), index) {
            (Some(value), _) => self.ring.domain.radical(value.root(index)?).map(Poly::from),
            (None, 2) => self.multiple_of_letter(&c),
            (None, _) => None,
        });
        root.ok_or_else(|| {
            let (cause, fix) = match index {
                2 if self.ring.letter.and_then(Letter::square).is_some() => (
                    "this is not a multiple of the ring's own square root",
                    "write the number in terms of that root",
                ),
                2 => (
                    "workings takes a square root only over R and C, of a real number below \
                     2^64 that over R is not negative",
                    "write the root's value, or work over C",
                ),
                _ => (
                    "here workings takes higher roots only over R and C, and only those that come \
                     from square roots and one cube root of a rational number",
                    "work in a ring such as `Q[x]/<x^5 - 2>`",
                ),
            };
            Misread::new(whole.span.clone(), cause, fix)
        })
    }

    /// In Z\[√d\], the root k√d of k²d.
    fn multiple_of_letter(&self, square: &Scalar) -> Option<Poly> {
        let d = self.ring.letter?.square().filter(|_| self.ring.domain.is_within_rationals())?;
        let ratio = Domain::Rationals.fraction(&(square.to_rational()? / RBig::from(d)))?;
        Some(Poly::monomial(ratio.rational_root(2)?.moved_to(self.ring.domain)?, 1))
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
                "for the element whose digits spell {n}, write `{}` or set `integers = \"elements\"`",
                printer.scalar(&numbered)
            );
            self.warn(Misread::new(expr.span.clone(), cause, fix));
        }
        value
    }

    /// Adds each term into place, so that a long polynomial is read in linear time.
    fn sum(&self, terms: &[(Sign, Expr)]) -> Result<Poly, Misread> {
        let mut coefficients = Vec::new();
        for (sign, term) in terms {
            let (factors, shift) = self.without_letter_power(term);
            self.product(factors)
                .and_then(|value| self.add(&mut coefficients, *sign, &value, shift, term))?;
        }
        Ok(self.ring.reduce(&Poly::new(self.ring.domain, coefficients)))
    }

    /// The factors of a term before a last one that is x^n, and that n.
    fn without_letter_power<'e>(&self, term: &'e Expr) -> (&'e [Expr], usize) {
        let factors = match &term.form {
            Form::Product(factors) => &factors[..],
            _ => std::slice::from_ref(term),
        };
        match factors[factors.len() - 1].letter_power() {
            Some(degree) if degree <= self.degree_limit => (&factors[..factors.len() - 1], degree),
            _ => (factors, 0),
        }
    }

    fn add(
        &self,
        sum: &mut Vec<Scalar>,
        sign: Sign,
        value: &Poly,
        shift: usize,
        term: &Expr,
    ) -> Result<(), Misread> {
        self.check_degree((value.len() + shift).saturating_sub(1).into(), term.span.clone())?;
        sum.resize(sum.len().max(value.len() + shift), self.ring.domain.zero());
        for (degree, c) in value.terms() {
            let entry = &mut sum[degree + shift];
            *entry = if sign == Sign::Plus { &*entry + c } else { &*entry - c };
        }
        Ok(())
    }

    fn product(&self, factors: &[Expr]) -> Result<Poly, Misread> {
        let mut product = None;
        for factor in factors {
            product =
                Some(self.value(factor).and_then(|value| self.times(product, value, factor))?);
        }
        Ok(product.unwrap_or_else(|| self.ring.one()))
    }

    fn times(&self, product: Option<Poly>, value: Poly, factor: &Expr) -> Result<Poly, Misread> {
        let Some(product) = product else { return Ok(value) };
        self.check_degree(
            (product.len() + value.len()).saturating_sub(2).into(),
            factor.span.clone(),
        )?;
        self.within_digits(self.ring.multiply(&product, &value), factor)
    }

    fn quotient(&self, numerator: &Expr, denominator: &Expr) -> Result<Poly, Misread> {
        let top = self.value(numerator)?;
        self.value(denominator).and_then(|bottom| {
            let exact = || top.exact_quotient(&bottom).filter(|_| self.ring.modulus.is_none());
            let inverse = self.ring.inverse(&bottom);
            let quotient = inverse.map(|inverse| self.ring.multiply(&top, &inverse)).or_else(exact);
            let quotient = quotient.ok_or_else(|| self.no_inverse(&bottom, denominator))?;
            self.within_digits(quotient, denominator)
        })
    }

    /// A power of alpha below the field's degree is one digit, and needs no multiplying.
    fn basis_element(&self, base: &Expr, exponent: &IBig) -> Option<Poly> {
        let domain = self.ring.domain;
        let p = domain.characteristic().filter(|_| matches!(base.form, Form::Root))?;
        domain.element(p.checked_pow(exponent.try_into().ok()?)?).map(Poly::from)
    }

    fn power(&self, base: &Expr, exponent: &IBig, whole: &Expr) -> Result<Poly, Misread> {
        if let Some(element) = self.basis_element(base, exponent) {
            return Ok(element);
        }
        self.value(base).and_then(|value| self.raise(value, base, exponent, whole))
    }

    fn raise(
        &self,
        mut value: Poly,
        base: &Expr,
        exponent: &IBig,
        whole: &Expr,
    ) -> Result<Poly, Misread> {
        if *exponent < IBig::ZERO {
            value = self.ring.inverse(&value).ok_or_else(|| self.no_inverse(&value, base))?;
        }
        let exponent = exponent.unsigned_abs();
        self.check_degree(&exponent * value.degree().unwrap_or(0), whole.span.clone())?;
        if self.ring.domain.is_within_rationals() && self.ring.modulus.is_none() {
            // The first and last coefficients are raised to the power, so their size is known.
            let ends = value.terms().take(1).map(|(_, c)| c.bits()).chain([value.leading().bits()]);
            self.check_bits(&exponent * ends.max().unwrap_or(0).saturating_sub(1), whole)?;
        }
        self.within_digits(self.ring.pow(&value, &exponent), whole)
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
