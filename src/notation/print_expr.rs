//! Prints an expression in the shape it was typed in.

use serde::{Serialize, Serializer};

use super::{Expr, Form, Notation, Printer, Sign, latex, serial};
use crate::algebra::{Field, Letter};

impl Printer<'_> {
    /// Reading the canonical spelling gives the same expression back.
    pub(crate) fn expr(&self, expr: &Expr) -> String {
        let typeset = self.style.is_some();
        match &expr.form {
            Form::Integer(n) => n.to_string(),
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
            Form::Power(base, exponent) if typeset && exponent.is_one() => {
                self.operand(base, !base.operands().is_empty())
            }
            Form::Power(base, exponent) => {
                let exponent = if typeset { latex::script(exponent) } else { exponent.to_string() };
                format!("{}^{exponent}", self.operand(base, !base.operands().is_empty()))
            }
            Form::Sqrt(radicand) if typeset => format!("\\sqrt{{{}}}", self.expr(radicand)),
            Form::Sqrt(radicand) => format!("sqrt({})", self.expr(radicand)),
        }
    }

    fn operand(&self, expr: &Expr, bracket: bool) -> String {
        if bracket { latex::bracketed(&self.expr(expr)) } else { self.expr(expr) }
    }

    fn factors(&self, factors: &[Expr]) -> String {
        let mut product = String::new();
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
            match self.style {
                _ if product.is_empty() => {}
                None => product.push('*'),
                Some(_) if numeral || product == "1" => product.push_str(" \\cdot "),
                Some(_) => {}
            }
            latex::append(&mut product, &next);
        }
        product
    }
}

impl Serialize for Expr {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let field = Field::of(serial::domain()).filter(|field| field.degree() > 1);
        to.serialize_str(&serial::with_printer(|printer| match (printer.style, field) {
            // There the number 3 is an element, and not the 1 + 1 + 1 that was typed.
            (Some(style), Some(field)) if style.notation == Notation::Integer => {
                printer.expr(&self.with_integers_modulo(field.characteristic()))
            }
            _ => printer.expr(self),
        }))
    }
}
