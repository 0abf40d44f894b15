//! Prints elements and polynomials, in the canonical spelling or as LaTeX.

use dashu_base::UnsignedAbs;
use dashu_ratio::RBig;
use serde::Serialize;

use super::latex;
use crate::algebra::{Field, Letter, Poly, Radical, Ring, Scalar};

/// How the elements of GF(p^k) are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Notation {
    /// As powers of the primitive element, in a field that is tabulated.
    Power,
    #[default]
    Polynomial,
    /// As coefficients, the constant term first.
    Vector,
    Integer,
}

impl Notation {
    pub(crate) const NAMED: [(&str, Self); 4] = [
        ("power", Self::Power),
        ("polynomial", Self::Polynomial),
        ("vector", Self::Vector),
        ("integer", Self::Integer),
    ];
}

/// The choices that LaTeX leaves open.
#[derive(Clone, Debug)]
pub(crate) struct Style {
    pub(crate) notation: Notation,
    /// The symbol for alpha.
    pub(crate) root: String,
    /// The symbol for the primitive element, where alpha is not one.
    pub(crate) primitive: String,
    /// Whether the constant term comes first.
    pub(crate) ascending: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Printer<'a> {
    /// `None` for the canonical spelling.
    pub(super) style: Option<&'a Style>,
    pub(super) letter: Letter,
}

impl<'a> Printer<'a> {
    pub(crate) fn canonical(ring: &Ring) -> Self {
        Self { style: None, letter: ring.letter.unwrap_or(Letter::X) }
    }

    pub(crate) fn latex(letter: Letter, style: &'a Style) -> Self {
        Self { style: Some(style), letter }
    }

    pub(crate) fn with_letter(self, letter: Letter) -> Self {
        Self { letter, ..self }
    }

    pub(crate) fn letter(&self) -> String {
        match self.letter {
            Letter::Plain(letter) => letter.into(),
            Letter::Root => self.style.map_or("alpha", |style| &style.root).into(),
        }
    }

    pub(crate) fn poly(&self, poly: &Poly) -> String {
        if poly.is_constant() {
            return self.scalar(&poly.leading());
        }
        let mut terms: Vec<String> =
            poly.terms().map(|(degree, c)| self.term(&c, degree)).collect();
        if !self.style.is_some_and(|style| style.ascending) {
            terms.reverse();
        }
        latex::sum(terms.iter().map(String::as_str))
    }

    /// A polynomial with some LaTeX put for its letter, and nothing worked out.
    pub(crate) fn substituted(&self, poly: &Poly, point: &str) -> String {
        let term = |(degree, coefficient): (usize, Scalar)| {
            let power =
                if degree == 1 { latex::factor(point) } else { latex::power(point, degree) };
            match self.term(&coefficient, 0) {
                constant if degree == 0 => constant,
                _ if coefficient.is_one() => power,
                minus_one if minus_one == "-1" => format!("-{power}"),
                coefficient => latex::product_in_full(&[&coefficient, &power]),
            }
        };
        let mut terms: Vec<String> = poly.terms().map(term).collect();
        if !self.style.is_some_and(|style| style.ascending) {
            terms.reverse();
        }
        latex::sum(terms.iter().map(String::as_str))
    }

    /// One term of a polynomial. A zero coefficient is printed.
    pub(crate) fn term(&self, coefficient: &Scalar, degree: usize) -> String {
        let power = match degree {
            0 => String::new(),
            1 => self.letter(),
            _ if self.style.is_some() => format!("{}^{}", self.letter(), latex::script(degree)),
            _ => format!("{}^{degree}", self.letter()),
        };
        if degree > 0 && coefficient.is_one() {
            return power;
        }
        let coefficient = match self.scalar(coefficient) {
            sum if latex::is_sum(&sum) => latex::bracketed(&sum),
            single => single,
        };
        self.multiple(coefficient, &power)
    }

    fn multiple(&self, mut coefficient: String, of: &str) -> String {
        match coefficient.as_str() {
            _ if of.is_empty() => return coefficient,
            "1" | "-1" => drop(coefficient.pop()),
            _ if self.style.is_none() => coefficient.push('*'),
            _ => {}
        }
        latex::append(&mut coefficient, of);
        coefficient
    }

    pub(crate) fn scalar(&self, scalar: &Scalar) -> String {
        let domain = scalar.domain();
        match (scalar.as_radical(), domain.size()) {
            (Some(radical), _) => self.radical(radical),
            (_, Some(_)) if domain.is_extension() => {
                self.element(scalar, Field::of(domain).expect("it is a field"))
            }
            (_, Some(_)) => scalar.index().to_string(),
            (None, None) => {
                self.rational(&scalar.to_rational().expect("every other scalar is rational"))
            }
        }
    }

    fn element(&self, element: &Scalar, field: Field) -> String {
        match self.style.map(|style| (style, style.notation)) {
            Some((_, Notation::Integer)) => return element.index().to_string(),
            Some((_, Notation::Vector)) => {
                let expanded = field.expand(element);
                let digits: Vec<_> =
                    (0..field.degree()).map(|i| self.scalar(&expanded.coefficient(i))).collect();
                return format!("({})", digits.join(", "));
            }
            Some((style, Notation::Power)) if element.index() > 1 => {
                if let Some(exponent) = field.logarithm(element) {
                    let base = if field.primitive() == field.alpha() {
                        &style.root
                    } else {
                        &style.primitive
                    };
                    return latex::power(base, exponent);
                }
            }
            _ => {}
        }
        self.with_letter(Letter::Root).poly(&field.expand(element))
    }

    pub(crate) fn rational(&self, value: &RBig) -> String {
        let (numerator, denominator) = (value.numerator(), value.denominator());
        match self.style {
            _ if value.is_int() => numerator.to_string(),
            None => format!("{numerator}/{denominator}"),
            Some(_) => {
                let sign = if *value < RBig::ZERO { "-" } else { "" };
                format!("{sign}\\frac{{{}}}{{{denominator}}}", numerator.unsigned_abs())
            }
        }
    }

    fn radical(&self, value: &Radical) -> String {
        let (open, close, between) =
            if self.style.is_some() { ("\\sqrt{", "}", "") } else { ("sqrt(", ")", "*") };
        let terms = value.terms().iter().map(|(surd, coefficient)| {
            let plain = (surd.radicand > 1).then(|| surd.radicand.to_string());
            let radicands =
                plain.into_iter().chain(surd.nested.iter().map(|inner| self.radical(inner)));
            let roots = radicands.map(|radicand| format!("{open}{radicand}{close}"));
            let mut factors: Vec<String> = roots.collect();
            if surd.imaginary {
                factors.push(
                    if self.style.is_some() && !factors.is_empty() { "\\,i" } else { "i" }.into(),
                );
            }
            self.multiple(self.rational(coefficient), &factors.join(between))
        });
        latex::sum(terms.collect::<Vec<_>>().iter().map(String::as_str))
    }
}
