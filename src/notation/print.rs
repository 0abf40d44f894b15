//! Prints elements and polynomials, in the canonical spelling or as LaTeX.

use dashu_base::UnsignedAbs;
use dashu_ratio::RBig;
use serde::Serialize;

use super::elements::hex_width;
use super::latex;
use crate::algebra::{Field, Letter, Poly, Radical, Ring, Scalar, integers};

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
    /// As bytes such as `{53}`, in characteristic 2.
    Hex,
}

impl Notation {
    pub(crate) const NAMED: [(&str, Self); 5] = [
        ("power", Self::Power),
        ("polynomial", Self::Polynomial),
        ("vector", Self::Vector),
        ("integer", Self::Integer),
        ("hex", Self::Hex),
    ];
}

/// The choices that LaTeX leaves open.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Style {
    pub(crate) notation: Notation,
    /// The symbol for alpha.
    pub(crate) root: String,
    /// The symbol for the primitive element, where alpha is not one.
    pub(crate) primitive: String,
    /// Whether the constant term comes first.
    pub(crate) ascending: bool,
    /// Whether 0 and 1 are vectors or bytes too, in those notations. Usually they are not.
    pub(crate) all_vectors: bool,
}

impl Style {
    pub(crate) fn new(notation: Notation, root: String, primitive: String) -> Self {
        Self { notation, root, primitive, ascending: false, all_vectors: false }
    }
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
        written(|out| self.write_letter(out))
    }

    fn write_letter(&self, out: &mut String) {
        match self.letter {
            Letter::Plain(letter) => latex::append(out, letter.encode_utf8(&mut [0; 4])),
            Letter::Surd(d) if self.style.is_some() => {
                out.push_str(&latex::root(&d.to_string(), 2))
            }
            Letter::Surd(d) => out.push_str(&format!("sqrt({d})")),
            Letter::Root => latex::append(out, self.style.map_or("alpha", |style| &style.root)),
        }
    }

    pub(crate) fn poly(&self, poly: &Poly) -> String {
        if poly.is_constant() {
            return self.scalar(&poly.leading());
        }
        let (mut sum, mut term) = (String::with_capacity(64), String::with_capacity(32));
        let add = |(degree, coefficient): (usize, Scalar)| {
            self.set_term(&mut term, &coefficient, degree);
            latex::add(&mut sum, &term);
        };
        // A person writes 3 + 2i.
        let is_number = poly.len() == 2 && self.letter.square().is_some();
        match self.style.is_some_and(|style| style.ascending || is_number) {
            true => poly.terms().for_each(add),
            false => poly.terms().rev().for_each(add),
        }
        sum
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
        written(|term| self.set_term(term, coefficient, degree))
    }

    /// Replaces the text of `term`, so that one buffer serves a whole polynomial.
    fn set_term(&self, term: &mut String, coefficient: &Scalar, degree: usize) {
        term.clear();
        if degree == 0 || !coefficient.is_one() {
            self.write_scalar(term, coefficient);
            if latex::is_sum(term) {
                *term = match self.style.is_some() && term.starts_with('-') {
                    true => format!("-{}", latex::bracketed(&self.scalar(&-coefficient))),
                    false => latex::bracketed(term),
                };
            }
            if degree == 0 {
                return;
            }
            self.make_multiplier(term);
        }
        self.write_letter(term);
        if degree > 1 {
            let braced = degree > 9 && self.style.is_some();
            let (open, close) = if braced { ("^{", "}") } else { ("^", "") };
            term.extend([open, itoa::Buffer::new().format(degree), close]);
        }
    }

    /// Readies a printed coefficient for what it multiplies.
    fn make_multiplier(&self, coefficient: &mut String) {
        match coefficient.as_str() {
            "1" | "-1" => _ = coefficient.pop(),
            _ if self.style.is_none() => coefficient.push('*'),
            _ => {}
        }
    }

    pub(super) fn multiple(&self, mut coefficient: String, of: &str) -> String {
        if !of.is_empty() {
            self.make_multiplier(&mut coefficient);
            latex::append(&mut coefficient, of);
        }
        coefficient
    }

    pub(crate) fn scalar(&self, scalar: &Scalar) -> String {
        written(|out| self.write_scalar(out, scalar))
    }

    /// `out` is empty.
    fn write_scalar(&self, out: &mut String, scalar: &Scalar) {
        let domain = scalar.domain();
        match (scalar.as_radical(), domain.size()) {
            (Some(radical), _) => *out = self.radical(radical),
            (_, Some(_)) if domain.is_extension() => {
                *out = self.element(scalar, Field::of(domain).expect("it is a field"));
            }
            (_, Some(_)) => out.push_str(itoa::Buffer::new().format(scalar.index())),
            (None, None) => {
                *out =
                    self.rational(&scalar.to_rational().expect("every other scalar is rational"));
            }
        }
    }

    fn element(&self, element: &Scalar, field: Field) -> String {
        match self.style.map(|style| (style, style.notation)) {
            Some((_, Notation::Integer)) => return element.index().to_string(),
            Some((style, Notation::Vector)) if style.all_vectors || element.index() > 1 => {
                let expanded = field.expand(element);
                let digits: Vec<_> =
                    (0..field.degree()).map(|i| self.scalar(&expanded.coefficient(i))).collect();
                return format!("({})", digits.join(", "));
            }
            Some((style, Notation::Hex))
                if field.characteristic() == 2 && (style.all_vectors || element.index() > 1) =>
            {
                let (number, width) = (element.index(), hex_width(field.degree()));
                return format!("\\{{\\mathtt{{{number:0width$x}}}\\}}");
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
            _ if element.index() < field.characteristic() => {
                return itoa::Buffer::new().format(element.index()).into();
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

    /// In LaTeX a sum goes over one denominator, with its sign in front.
    fn radical(&self, value: &Radical) -> String {
        let coefficients = || value.terms().iter().map(|(_, coefficient)| coefficient.clone());
        let denominator = integers::content(coefficients()).denominator().clone();
        match coefficients().next() {
            Some(first) if self.style.is_some() && !denominator.is_one() => {
                let (sign, scale) = match first < RBig::ZERO {
                    true => ("-", -RBig::from(denominator.clone())),
                    false => ("", RBig::from(denominator.clone())),
                };
                format!("{sign}\\frac{{{}}}{{{denominator}}}", self.surds(value, &scale))
            }
            _ => self.surds(value, &RBig::ONE),
        }
    }

    /// The terms of a multiple of the value.
    fn surds(&self, value: &Radical, scale: &RBig) -> String {
        let (open, close, between) =
            if self.style.is_some() { ("\\sqrt{", "}", "") } else { ("sqrt(", ")", "*") };
        let terms = value.terms().iter().map(|(surd, coefficient)| {
            let plain = (surd.radicand > 1).then(|| surd.radicand.to_string());
            let radicands =
                plain.into_iter().chain(surd.nested.iter().map(|inner| self.radical(inner)));
            let roots = radicands.map(|radicand| format!("{open}{radicand}{close}"));
            let mut factors: Vec<String> = roots.collect();
            factors.extend((surd.cubic > 1).then(|| match self.style {
                Some(_) => latex::root(&surd.cubic.to_string(), 3),
                None => format!("{}^(1/3)", surd.cubic),
            }));
            if surd.imaginary {
                factors.push(
                    if self.style.is_some() && !factors.is_empty() { "\\,i" } else { "i" }.into(),
                );
            }
            self.multiple(self.rational(&(coefficient * scale)), &factors.join(between))
        });
        latex::sum(terms.collect::<Vec<_>>().iter().map(String::as_str))
    }
}

fn written(write: impl FnOnce(&mut String)) -> String {
    let mut text = String::new();
    write(&mut text);
    text
}
