//! The parts of the grammar that a word brings in: `sqrt`, `\frac`, `Mod` and `mod`.

use super::lex::Token;
use super::number::Numbers;
use super::parse::{Parsed, Parser};
use super::{Form, Misread, Printer};
use crate::algebra::limits::TOWER_DEGREE;

impl Parser<'_> {
    /// What a command applies to. Brackets count their own depth, and braces here are no byte.
    fn operand(&mut self) -> Parsed {
        self.nested(if matches!(self.next, Token::Open) { Self::group } else { Self::atom })
    }

    pub(super) fn root(&mut self, index: Option<u32>) -> Parsed {
        let start = self.start();
        self.advance()?;
        let index = index.map_or_else(|| self.index(), Ok)?;
        self.operand().map(|radicand| self.since(start, Form::Radical(radicand.into(), index)))
    }

    /// The `[3]` of `\sqrt[3]{2}`.
    fn index(&mut self) -> Result<u32, Misread> {
        let outer = std::mem::replace(&mut self.lexer.numbers, Numbers::Exponents);
        let typed = self.operand()?;
        self.lexer.numbers = outer;
        let index = self.exponent(&typed).ok().filter(|(_, bottom)| *bottom == 1);
        let index = index.and_then(|(n, _)| u32::try_from(n).ok());
        index.filter(|n| (2..=TOWER_DEGREE as u32).contains(n)).ok_or_else(|| {
            let cause =
                format!("the index of a root is a number from 2 to the limit of {TOWER_DEGREE}");
            Misread::new(typed.span, cause, "write a root such as `\\sqrt[3]{2}`")
        })
    }

    pub(super) fn fraction(&mut self) -> Parsed {
        let start = self.start();
        self.advance()?;
        let (top, bottom) = (self.argument()?, self.argument()?);
        Ok(self.since(start, Form::Quotient(top.into(), bottom.into())))
    }

    /// An argument of `\frac`, which takes one digit of a number.
    fn argument(&mut self) -> Parsed {
        if let Some(digit @ b'0'..=b'9') = self.here.text.bytes().next() {
            self.lexer.rest = self.here.through(self.lexer.rest).after(1);
            self.here = self.here.first(1);
            self.next = Token::Number(Form::Integer((digit - b'0').into()));
        }
        self.operand()
    }

    /// PARI's `Mod(a, n)`.
    pub(super) fn residue(&mut self) -> Parsed {
        let (start, name) = (self.start(), self.here);
        let malformed =
            || name.fault("`Mod` takes a value and a modulus", "write it as `Mod(3, 5)`");
        self.advance()?;
        let open = self.here;
        if !matches!(self.advance()?, Token::Open) {
            return Err(malformed());
        }
        let value = self.sum()?;
        if !matches!(self.next, Token::Comma) {
            return Err(malformed());
        }
        self.modulus()?;
        self.close(open).map(|()| self.since(start, value.form))
    }

    /// Whether the next token is the bracket of `(mod n)`.
    pub(super) fn opens_modulo(&self) -> bool {
        let rest = self.lexer.rest.trim_start().text;
        matches!(self.next, Token::Open)
            && rest.starts_with("mod")
            && self.lexer.scope.name(rest).is_none_or(|(len, _)| len < 3)
    }

    /// Takes `mod n` or `(mod n)`, if that comes next.
    pub(super) fn modulo(&mut self) -> Result<(), Misread> {
        if self.opens_modulo() {
            let open = self.here;
            self.advance()?;
            self.modulus()?;
            return self.close(open);
        }
        if matches!(self.next, Token::Modulo) { self.modulus() } else { Ok(()) }
    }

    /// Takes a separator and a modulus, which changes nothing if it is zero in the ring.
    fn modulus(&mut self) -> Result<(), Misread> {
        let outer = std::mem::replace(&mut self.lexer.numbers, Numbers::Moduli);
        self.advance()?;
        let (modulus, scope) = (self.sum()?, self.lexer.scope);
        self.lexer.numbers = outer;
        if scope.quietly(|| scope.value(&modulus))?.is_zero() {
            return Ok(());
        }
        let ring = Printer::canonical(&scope.ring).ring(&scope.ring);
        let fix = "put the modulus in the ring, as in `Z_5[x]` or `Z_5[x]/<x^2 + 2>`";
        Err(Misread::new(modulus.span, format!("{ring} does not work modulo this"), fix))
    }
}
