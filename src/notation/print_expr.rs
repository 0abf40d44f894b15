//! Prints an expression in the shape it was typed in.

use serde::{Serialize, Serializer};

use super::{Expr, Form, Notation, Printer, Sign, Style, latex, serial};
use crate::algebra::{Domain, Field, Letter, Scalar};

impl Printer<'_> {
    /// Reading the canonical spelling gives the same expression back.
    pub(crate) fn expr(&self, expr: &Expr) -> String {
        let typeset = self.style.is_some();
        match &expr.form {
            Form::Integer(n) => n.to_string(),
            Form::Element(element) => self.typed_element(element),
            Form::Letter => self.letter(),
            Form::Root => self.with_letter(Letter::Root).letter(),
            Form::Imaginary => "i".into(),
            Form::Name(name) if typeset => latex::name(name),
            Form::Name(name) => name.clone(),
            Form::Sum(terms) => {
                let signed = |(sign, term): &(Sign, Expr)| {
                    let term = self.operand(term, matches!(term.form, Form::Sum(_)));
                    if *sign == Sign::Minus { format!("-{term}") } else { term }
                };
                latex::sum(terms.iter().map(signed).collect::<Vec<_>>().iter().map(String::as_str))
            }
            Form::Product(factors) => self.factors(factors),
            Form::Quotient(top, bottom) if typeset => {
                format!("\\frac{{{}}}{{{}}}", self.expr(top), self.expr(bottom))
            }
            Form::Quotient(top, bottom) => {
                let loose =
                    matches!(bottom.form, Form::Sum(_) | Form::Product(_) | Form::Quotient(..));
                format!(
                    "{}/{}",
                    self.operand(top, matches!(top.form, Form::Sum(_))),
                    self.operand(bottom, loose)
                )
            }
            Form::Power(base, exponent) if typeset && exponent.is_one() => self.base(base),
            Form::Power(base, exponent) => {
                let exponent = if typeset { latex::script(exponent) } else { exponent.to_string() };
                format!("{}^{exponent}", self.base(base))
            }
            Form::Radical(radicand, n) if typeset => latex::root(&self.expr(radicand), *n),
            Form::Radical(radicand, 2) => format!("sqrt({})", self.expr(radicand)),
            Form::Radical(radicand, n) => format!("{}^(1/{n})", self.base(radicand)),
        }
    }

    /// An expression whose values lie in `domain`.
    pub(crate) fn typed(&self, expr: &Expr, domain: Domain) -> String {
        match (self.style, Field::of(domain).filter(|field| field.degree() > 1)) {
            // There the number 3 is an element, and not the 1 + 1 + 1 that was typed.
            (Some(style), Some(field)) if style.notation == Notation::Integer => {
                self.expr(&expr.with_integers(&mut |n| (n % field.characteristic()).into()))
            }
            _ => self.expr(expr),
        }
    }

    /// As a number where the notation has numbers, and otherwise as its digits spell it in alpha.
    fn typed_element(&self, element: &Scalar) -> String {
        match self.style {
            None => format!("{:#x}", element.index()),
            Some(style) if style.notation == Notation::Power => {
                let style = Style { notation: Notation::Polynomial, ..style.clone() };
                Printer::latex(self.letter, &style).scalar(element)
            }
            Some(_) => self.scalar(element),
        }
    }

    fn operand(&self, expr: &Expr, bracket: bool) -> String {
        let text = self.expr(expr);
        let is_sum = matches!(expr.form, Form::Element(_)) && latex::is_sum(&text);
        if bracket || is_sum { latex::bracketed(&text) } else { text }
    }

    fn base(&self, base: &Expr) -> String {
        // An element may be printed as a power or a multiple of alpha.
        let is_term = |text: String| {
            text.contains('^')
                || text.starts_with(char::is_numeric) && text.contains(char::is_alphabetic)
        };
        let compound = match base.form {
            Form::Element(_) => self.style.is_some() && is_term(self.expr(base)),
            _ => !base.operands().is_empty(),
        };
        self.operand(base, compound)
    }

    fn factors(&self, factors: &[Expr]) -> String {
        let (mut product, mut element_last) = (String::new(), false);
        let is_element = |factor: &Expr| match &factor.form {
            Form::Power(base, _) => matches!(base.form, Form::Element(_)),
            form => matches!(form, Form::Element(_)),
        };
        // In front of the letter a person writes no 1, and after a number no x^0.
        let factors = match factors {
            [number, power] if self.style.is_some() && power.letter_power() == Some(0) => {
                std::slice::from_ref(number)
            }
            [Expr { form: Form::Integer(n), .. }, power]
                if self.style.is_some() && n.is_one() && power.letter_power().is_some() =>
            {
                &factors[1..]
            }
            _ => factors,
        };
        for factor in factors {
            let later_quotient = matches!(factor.form, Form::Quotient(..))
                && !product.is_empty()
                && self.style.is_none();
            let next = self.operand(
                factor,
                later_quotient || matches!(factor.form, Form::Sum(_) | Form::Product(_)),
            );
            let numeral =
                next.starts_with(|c: char| c.is_ascii_digit()) || next.starts_with("\\frac");
            let after_element = std::mem::replace(&mut element_last, is_element(factor));
            let elements = after_element && factor.letter_power().is_none() || is_element(factor);
            match self.style {
                _ if product.is_empty() => {}
                None => product.push('*'),
                Some(_)
                    if numeral
                        || product == "1"
                        || elements && !(product.ends_with(')') && next.starts_with('(')) =>
                {
                    product.push_str(" \\cdot ")
                }
                Some(_) => {}
            }
            latex::append(&mut product, &next);
        }
        product
    }
}

impl Serialize for Expr {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(&serial::with_printer(|printer| printer.typed(self, serial::domain())))
    }
}
