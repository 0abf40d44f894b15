//! An expression as it was typed, before any arithmetic.

use std::ops::Range;

use dashu_int::{IBig, UBig};

use crate::algebra::Scalar;

#[derive(Clone, Debug)]
pub(crate) struct Expr {
    pub(crate) form: Form,
    /// Bytes of the typed text.
    pub(crate) span: Range<usize>,
}

#[derive(Clone, Debug)]
pub(crate) enum Form {
    Integer(UBig),
    /// An element of GF(p^k), outside Z_p, that was given by its digits.
    Element(Box<Scalar>),
    /// The ring's indeterminate.
    Letter,
    /// Alpha.
    Root,
    Imaginary,
    /// A name that `let` defines.
    Name(String),
    /// Two or more terms, or one that is negated.
    Sum(Vec<(Sign, Expr)>),
    /// Two or more factors.
    Product(Vec<Expr>),
    Quotient(Box<Expr>, Box<Expr>),
    Power(Box<Expr>, IBig),
    /// A root and its index, which is 2 or more.
    Radical(Box<Expr>, u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sign {
    Plus,
    Minus,
}

impl Expr {
    /// The n of x^n, if this is a power of the letter.
    pub(crate) fn letter_power(&self) -> Option<usize> {
        match &self.form {
            Form::Letter => Some(1),
            Form::Power(base, exponent) if matches!(base.form, Form::Letter) => {
                exponent.try_into().ok()
            }
            _ => None,
        }
    }

    /// Whether this holds no letter or name.
    pub(super) fn is_numeric(&self) -> bool {
        !self.holds(|expr| expr.operands().is_empty() && !matches!(expr.form, Form::Integer(_)))
    }

    /// Whether this, or anything in it, passes a test.
    pub(crate) fn holds(&self, test: impl Fn(&Self) -> bool) -> bool {
        let mut open = vec![self];
        while let Some(expr) = open.pop() {
            if test(expr) {
                return true;
            }
            open.extend(expr.operands());
        }
        false
    }

    /// The same, with each integer changed but the exponents and indices.
    pub(crate) fn with_integers(&self, change: &mut impl FnMut(&UBig) -> UBig) -> Self {
        let mut each = |expr: &Self| expr.with_integers(change);
        let form = match &self.form {
            Form::Integer(n) => Form::Integer(change(n)),
            Form::Sum(terms) => Form::Sum(terms.iter().map(|(sign, t)| (*sign, each(t))).collect()),
            Form::Product(factors) => Form::Product(factors.iter().map(each).collect()),
            Form::Quotient(top, bottom) => Form::Quotient(each(top).into(), each(bottom).into()),
            Form::Power(base, exponent) => Form::Power(each(base).into(), exponent.clone()),
            Form::Radical(radicand, index) => Form::Radical(each(radicand).into(), *index),
            other => other.clone(),
        };
        Self { form, span: self.span.clone() }
    }

    /// How many operations lie in one another.
    pub(super) fn height(&self) -> usize {
        let (mut level, mut height) = (self.operands(), 0);
        while !level.is_empty() {
            (level, height) = (level.into_iter().flat_map(Self::operands).collect(), height + 1);
        }
        height
    }

    /// The expressions directly inside this one.
    pub(crate) fn operands(&self) -> Vec<&Self> {
        match &self.form {
            Form::Integer(_)
            | Form::Element(_)
            | Form::Letter
            | Form::Root
            | Form::Imaginary
            | Form::Name(_) => Vec::new(),
            Form::Sum(terms) => terms.iter().map(|(_, term)| term).collect(),
            Form::Product(factors) => factors.iter().collect(),
            Form::Quotient(numerator, denominator) => vec![numerator, denominator],
            Form::Power(inner, _) | Form::Radical(inner, _) => vec![inner],
        }
    }
}
