//! The grammar of expressions.

use std::ops::Range;

use dashu_int::IBig;

use super::lex::{Spanned, Token};
use super::{Expr, Form, Misread, Scope, Sign};
use crate::algebra::{Domain, Ring, limits};

struct Parser<'a> {
    tokens: &'a [Spanned],
    text: &'a str,
    scope: &'a Scope,
    next: usize,
    depth: usize,
}

pub(super) fn expression(tokens: &[Spanned], text: &str, scope: &Scope) -> Result<Expr, Misread> {
    let mut parser = Parser { tokens, text, scope, next: 0, depth: 0 };
    let expr = parser.sum()?;
    match tokens.get(parser.next) {
        None => Ok(expr),
        Some((_, span)) => {
            Err(Misread::new(span.clone(), "this `)` closes nothing", "remove it, or add its `(`"))
        }
    }
}

impl Parser<'_> {
    fn peek(&self) -> Option<&Token> {
        self.tokens.get(self.next).map(|(token, _)| token)
    }

    /// The place of the next token, or the end of the text.
    fn here(&self) -> Range<usize> {
        self.tokens
            .get(self.next)
            .map_or(self.text.len()..self.text.len(), |(_, span)| span.clone())
    }

    /// An expression that runs from `start` to the last token taken.
    fn since(&self, start: usize, form: Form) -> Expr {
        Expr { form, span: start..self.tokens[self.next - 1].1.end }
    }

    /// Takes a run of signs.
    fn signs(&mut self) -> Option<Sign> {
        let mut sign = None;
        while let Some(token @ (Token::Plus | Token::Minus)) = self.peek() {
            let negative = matches!(token, Token::Minus) != (sign == Some(Sign::Minus));
            sign = Some(if negative { Sign::Minus } else { Sign::Plus });
            self.next += 1;
        }
        sign
    }

    fn nested<T>(
        &mut self,
        parse: impl FnOnce(&mut Self) -> Result<T, Misread>,
    ) -> Result<T, Misread> {
        self.deepen()?;
        let result = parse(self);
        self.depth -= 1;
        result
    }

    fn deepen(&mut self) -> Result<(), Misread> {
        self.depth += 1;
        if self.depth > limits::NESTING {
            let cause = format!("this is nested past the limit of {} levels", limits::NESTING);
            return Err(Misread::new(self.here(), cause, "write it with fewer brackets"));
        }
        Ok(())
    }

    fn sum(&mut self) -> Result<Expr, Misread> {
        let start = self.here().start;
        let mut terms = vec![(self.signs().unwrap_or(Sign::Plus), self.product()?)];
        while let Some(sign) = self.signs() {
            terms.push((sign, self.product()?));
        }
        Ok(match terms[..] {
            [(Sign::Plus, _)] => terms.remove(0).1,
            _ => self.since(start, Form::Sum(terms)),
        })
    }

    fn product(&mut self) -> Result<Expr, Misread> {
        let (start, depth) = (self.here().start, self.depth);
        let mut factors = vec![self.power()?];
        loop {
            match self.peek() {
                Some(Token::Times) => {
                    self.next += 1;
                    factors.push(self.signed_power()?);
                }
                Some(Token::Over) => {
                    // Each quotient holds the one before it.
                    self.deepen()?;
                    let numerator = Box::new(self.joined(start, factors));
                    self.next += 1;
                    let quotient = Form::Quotient(numerator, Box::new(self.signed_power()?));
                    factors = vec![self.since(start, quotient)];
                }
                Some(Token::Atom(_) | Token::Open | Token::Sqrt) => {
                    let bare_number = matches!(self.peek(), Some(Token::Atom(Form::Integer(_))));
                    let after_over = matches!(factors[..], [Expr { form: Form::Quotient(..), .. }] if depth < self.depth);
                    let next = self.power()?;
                    self.check_juxtaposed(
                        &factors[factors.len() - 1],
                        &next,
                        bare_number,
                        after_over,
                    )?;
                    factors.push(next);
                }
                _ => break,
            }
        }
        self.depth = depth;
        Ok(self.joined(start, factors))
    }

    fn joined(&self, start: usize, mut factors: Vec<Expr>) -> Expr {
        if factors.len() == 1 {
            factors.remove(0)
        } else {
            self.since(start, Form::Product(factors))
        }
    }

    /// Refuses two factors side by side that could be meant in two ways.
    fn check_juxtaposed(
        &self,
        left: &Expr,
        right: &Expr,
        bare_number: bool,
        after_over: bool,
    ) -> Result<(), Misread> {
        let typed = |expr: &Expr| &self.text[expr.span.clone()];
        let (a, b) = (typed(left), typed(right));
        let is_integer = |expr: &Expr| matches!(expr.form, Form::Integer(_));
        let (first, second) = match &left.form {
            Form::Integer(_) if bare_number => (format!("{a}{b}"), format!("{a}*{b}")),
            _ if bare_number => (format!("{a}^{b}"), format!("{a}*{b}")),
            Form::Quotient(top, bottom)
                if after_over && !(is_integer(top) && is_integer(bottom)) =>
            {
                (format!("({a})*{b}"), format!("{}/({}*{b})", typed(top), typed(bottom)))
            }
            _ => return Ok(()),
        };
        let span = left.span.start..right.span.end;
        let cause = format!("`{}` could mean `{first}` or `{second}`", &self.text[span.clone()]);
        Err(Misread::new(span, cause, "write the one that you mean"))
    }

    fn signed_power(&mut self) -> Result<Expr, Misread> {
        let start = self.here().start;
        let (sign, power) = (self.signs(), self.power()?);
        Ok(if sign == Some(Sign::Minus) {
            self.since(start, Form::Sum(vec![(Sign::Minus, power)]))
        } else {
            power
        })
    }

    fn power(&mut self) -> Result<Expr, Misread> {
        let base = self.atom()?;
        if !matches!(self.peek(), Some(Token::Caret)) {
            return Ok(base);
        }
        self.next += 1;
        let exponent = self.nested(Self::signed_power)?;
        Ok(self.since(base.span.start, Form::Power(Box::new(base), self.exponent(&exponent)?)))
    }

    fn exponent(&self, expr: &Expr) -> Result<IBig, Misread> {
        if let Form::Integer(n) = &expr.form {
            return Ok(n.clone().into());
        }
        fn is_numeric(expr: &Expr) -> bool {
            !matches!(expr.form, Form::Letter | Form::Root | Form::Imaginary | Form::Name(_))
                && expr.operands().into_iter().all(is_numeric)
        }
        let mut rationals = Scope::of(&Ring::constants(Domain::Rationals));
        rationals.digit_limit = self.scope.digit_limit;
        let value = is_numeric(expr).then(|| rationals.value(expr)).transpose()?;
        let fault = || {
            Misread::new(expr.span.clone(), "this exponent is not an integer", "use a whole number")
        };
        value.and_then(|value| value.leading().to_integer()).ok_or_else(fault)
    }

    fn atom(&mut self) -> Result<Expr, Misread> {
        let span = self.here();
        let token = self.peek().cloned();
        self.next += 1;
        match token {
            Some(Token::Atom(form)) => Ok(Expr { form, span }),
            Some(Token::Sqrt) => {
                let radicand = self.nested(Self::atom)?;
                Ok(self.since(span.start, Form::Sqrt(Box::new(radicand))))
            }
            Some(Token::Open) => {
                let inner = self.nested(Self::sum)?;
                if !matches!(self.peek(), Some(Token::Close)) {
                    return Err(Misread::new(span, "this `(` is never closed", "add its `)`"));
                }
                self.next += 1;
                Ok(self.since(span.start, inner.form))
            }
            None if self.tokens.is_empty() => {
                Err(Misread::new(span, "this is empty", "write a value, such as `1`"))
            }
            None => Err(Misread::new(
                span,
                "the expression ends too soon",
                "add a term, or remove the last sign",
            )),
            Some(_) => {
                let cause = format!(
                    "a number, a letter or `(` must come before this `{}`",
                    &self.text[span.clone()]
                );
                Err(Misread::new(span, cause, "add the missing term, or remove the sign"))
            }
        }
    }
}
