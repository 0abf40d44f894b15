//! The grammar of expressions.
//!
//! The functions that recurse keep their frames small, and leave messages to `slips`.

use dashu_int::IBig;

use super::lex::{Lexer, Token};
use super::number::Numbers;
use super::piece::{Piece, closer};
use super::slips::too_deep;
use super::symbol::Spellings;
use super::{Expr, Form, Misread, Printer, Scope, Sign};
use crate::algebra::{Domain, Ring, limits};

/// How many operations may lie in one another. Whatever walks an expression needs stack for each.
const HEIGHT: usize = 4 * limits::NESTING;
/// Brackets this deep cannot reach any limit, so nothing need be measured.
const SHALLOW: usize = limits::NESTING / 4;

pub(super) type Parsed = Result<Expr, Misread>;

pub(super) struct Parser<'a> {
    pub(super) lexer: Lexer<'a>,
    pub(super) next: Token,
    /// The text of the next token.
    pub(super) here: Piece<'a>,
    /// The text of the last token taken.
    pub(super) last: Piece<'a>,
    depth: usize,
    deepest: usize,
    /// How many quotients have been divided again, which nests them without any bracket.
    chained: usize,
}

pub(super) fn expression(
    whole: Piece,
    scope: &Scope,
    spellings: &Spellings,
    numbers: Numbers,
) -> Parsed {
    let (lexer, start) = (Lexer { scope, whole, spellings, rest: whole, numbers }, whole.first(0));
    let mut parser = Parser {
        lexer,
        next: Token::End,
        here: start,
        last: start,
        depth: 0,
        deepest: 0,
        chained: 0,
    };
    parser.advance()?;
    let expr = parser.content()?;
    parser.modulo()?;
    match parser.next {
        Token::End if parser.deepest > SHALLOW && !can_be_saved(&expr, scope) => {
            Err(too_deep(whole))
        }
        Token::End => Ok(expr),
        _ => Err(parser.misplaced()),
    }
}

/// Whether an expression can be printed and read again, though printing may add brackets.
fn can_be_saved(expr: &Expr, scope: &Scope) -> bool {
    let mut depth = 0;
    let within_limit = |byte| {
        depth = depth + usize::from(byte == b'(') - usize::from(byte == b')');
        depth < limits::NESTING
    };
    expr.height() <= HEIGHT && Printer::canonical(&scope.ring).expr(expr).bytes().all(within_limit)
}

impl Parser<'_> {
    /// Takes the next token.
    pub(super) fn advance(&mut self) -> Result<Token, Misread> {
        let (token, piece) = self.lexer.next()?;
        self.last = std::mem::replace(&mut self.here, piece);
        Ok(std::mem::replace(&mut self.next, token))
    }

    /// An expression that runs from `start` to the last token taken.
    pub(super) fn since(&self, start: usize, form: Form) -> Expr {
        Expr { form, span: start..self.last.span().end }
    }

    pub(super) fn start(&self) -> usize {
        self.here.span().start
    }

    /// Takes a run of signs.
    fn signs(&mut self) -> Result<Option<Sign>, Misread> {
        let mut sign = None;
        while matches!(self.next, Token::Plus | Token::Minus) {
            let negative = matches!(self.advance()?, Token::Minus) != (sign == Some(Sign::Minus));
            sign = Some(if negative { Sign::Minus } else { Sign::Plus });
        }
        Ok(sign)
    }

    pub(super) fn nested(&mut self, parse: fn(&mut Self) -> Parsed) -> Parsed {
        if self.depth == limits::NESTING {
            return Err(too_deep(self.here));
        }
        self.depth += 1;
        self.deepest = self.deepest.max(self.depth);
        let result = parse(self);
        self.depth -= 1;
        result
    }

    /// All that a pair of brackets holds.
    fn content(&mut self) -> Parsed {
        let top = self.sum()?;
        if !matches!(self.next, Token::Bar) {
            return Ok(top);
        }
        self.advance()?;
        self.sum().map(|bottom| self.quotient(top, bottom))
    }

    pub(super) fn sum(&mut self) -> Parsed {
        let (start, mut terms) = (self.start(), Vec::new());
        while let Some(sign) = self.signs()?.or(terms.is_empty().then_some(Sign::Plus)) {
            terms.push((sign, self.product()?));
        }
        Ok(match terms[..] {
            [(Sign::Plus, _)] => terms.remove(0).1,
            _ => self.since(start, Form::Sum(terms)),
        })
    }

    fn product(&mut self) -> Parsed {
        let (mut factors, mut divided) = (Vec::new(), false);
        loop {
            let first = self.here;
            let (parse, operator): (fn(&mut Self) -> Parsed, _) = match self.next {
                _ if factors.is_empty() => (Self::power, None),
                Token::Times | Token::Over => (Self::signed_power, Some(self.advance()?)),
                _ if self.starts_factor() => (Self::power, None),
                _ => return Ok(joined(factors)),
            };
            let factor = parse(self)?;
            self.join(&mut factors, factor, operator, first, &mut divided)?;
        }
    }

    fn starts_factor(&self) -> bool {
        match self.next {
            Token::Open => !self.opens_modulo(),
            Token::Number(_)
            | Token::Symbol(_)
            | Token::Radical(_)
            | Token::Fraction
            | Token::Residue => true,
            _ => false,
        }
    }

    /// Adds a factor, which began at `first`, to a product that may have been `divided` before.
    fn join(
        &mut self,
        factors: &mut Vec<Expr>,
        factor: Expr,
        operator: Option<Token>,
        first: Piece,
        divided: &mut bool,
    ) -> Result<(), Misread> {
        match (operator, factors.last()) {
            (Some(Token::Over), _) => {
                self.chained += usize::from(std::mem::replace(divided, true));
                if self.chained > limits::NESTING {
                    return Err(too_deep(self.here));
                }
                *factors = vec![self.quotient(joined(std::mem::take(factors)), factor)];
                return Ok(());
            }
            (None, Some(left)) => {
                self.check_juxtaposed(left, &factor, first, *divided && factors.len() == 1)?
            }
            _ => {}
        }
        factors.push(factor);
        Ok(())
    }

    fn quotient(&self, top: Expr, bottom: Expr) -> Expr {
        self.since(top.span.start, Form::Quotient(top.into(), bottom.into()))
    }

    fn signed_power(&mut self) -> Parsed {
        let (start, sign) = (self.start(), self.signs()?);
        self.power().map(|power| match sign {
            Some(Sign::Minus) => self.since(start, Form::Sum(vec![(Sign::Minus, power)])),
            _ => power,
        })
    }

    fn power(&mut self) -> Parsed {
        let base = self.atom()?;
        if matches!(self.next, Token::Caret) { self.raised(base) } else { Ok(base) }
    }

    fn raised(&mut self, base: Expr) -> Parsed {
        let outer = std::mem::replace(&mut self.lexer.numbers, Numbers::Exponents);
        self.advance()?;
        let exponent = self.nested(Self::signed_power)?;
        self.lexer.numbers = outer;
        let (power, index) = self.exponent(&exponent)?;
        let start = base.span.start;
        let root =
            if index > 1 { self.since(start, Form::Radical(base.into(), index)) } else { base };
        Ok(match index > 1 && power.is_one() {
            true => root,
            false => self.since(start, Form::Power(Box::new(root), power)),
        })
    }

    /// Its numerator and denominator. Only among real and complex numbers may it be a fraction.
    pub(super) fn exponent(&self, expr: &Expr) -> Result<(IBig, u32), Misread> {
        if let Form::Integer(n) = &expr.form {
            return Ok((n.clone().into(), 1));
        }
        let (ring, mut rationals) =
            (&self.lexer.scope.ring, Scope::of(&Ring::constants(Domain::Rationals)));
        rationals.digit_limit = self.lexer.scope.digit_limit;
        let value = expr.is_numeric().then(|| rationals.value(expr)).transpose()?;
        let most = if ring.domain.has_radicals() { limits::TOWER_DEGREE as u32 } else { 1 };
        let parts = value.and_then(|value| {
            let (top, bottom) = value.leading().to_rational()?.into_parts();
            Some((top, u32::try_from(bottom).ok().filter(|bottom| *bottom <= most)?))
        });
        parts.ok_or_else(|| match most {
            1 => Misread::new(expr.span.clone(), "this exponent is not an integer", "use a whole number"),
            _ => Misread::new(
                expr.span.clone(),
                format!("this exponent is not an integer, or a fraction with a denominator up to the limit of {most}"),
                "use a whole number, or a fraction such as `(1/3)`",
            ),
        })
    }

    pub(super) fn atom(&mut self) -> Parsed {
        match self.next {
            Token::Open => self.bracketed_element().unwrap_or_else(|| self.nested(Self::group)),
            Token::Radical(index) => self.root(index),
            Token::Fraction => self.fraction(),
            Token::Residue => self.nested(Self::residue),
            _ => self.single(),
        }
    }

    /// Takes a byte or a vector, if one comes next.
    fn bracketed_element(&mut self) -> Option<Parsed> {
        let (scope, rest) = (self.lexer.scope, self.here.through(self.lexer.rest));
        let vector = || scope.vector(rest).map(|(element, len)| (element.index().into(), len));
        let (number, len) = self.has_elements().then(|| scope.byte(rest).or_else(vector))??;
        (self.here, self.lexer.rest) = (rest.first(len), rest.after(len));
        let (span, form) = (self.here.span(), scope.with_digits(&number, self.here));
        Some(form.and_then(|form| self.advance().map(|_| Expr { form, span })))
    }

    /// Whether a number here may stand for an element by its digits.
    fn has_elements(&self) -> bool {
        matches!(self.lexer.numbers, Numbers::Alone | Numbers::Coefficients)
    }

    fn single(&mut self) -> Parsed {
        if !matches!(self.next, Token::Number(_) | Token::Symbol(_)) {
            return Err(self.missing_term());
        }
        let (Token::Number(form) | Token::Symbol(form)) = self.advance()? else { unreachable!() };
        let span = self.last.span();
        match &form {
            Form::Name(name) => {
                self.skip_variable(name).map(|()| self.since(span.start, form.clone()))
            }
            Form::Integer(n) if self.has_elements() && self.lexer.scope.numbers_elements() => {
                Ok(Expr { form: self.lexer.scope.with_digits(n, self.last)?, span })
            }
            _ => Ok(Expr { form, span }),
        }
    }

    pub(super) fn group(&mut self) -> Parsed {
        let open = self.here;
        self.advance()?;
        let inner = self.content()?;
        self.close(open).map(|()| self.since(open.span().start, inner.form))
    }

    pub(super) fn close(&mut self, open: Piece) -> Result<(), Misread> {
        match self.here.text.bytes().next() == open.text.bytes().next().and_then(closer) {
            true => self.advance().map(drop),
            false => Err(self.unclosed(open)),
        }
    }
}

fn joined(mut factors: Vec<Expr>) -> Expr {
    let span = factors[0].span.start..factors[factors.len() - 1].span.end;
    if factors.len() == 1 { factors.remove(0) } else { Expr { form: Form::Product(factors), span } }
}
