//! Finds the expression in a whole text, which may name it or end a sentence.

use super::number::Numbers;
use super::parse::{self, Parsed};
use super::piece::Piece;
use super::read_ring::read_named;
use super::symbol::Spellings;
use super::{Form, Misread, Printer, Scope};
use crate::algebra::Poly;

impl Scope {
    pub(super) fn parse_piece(&self, piece: Piece, spellings: &Spellings) -> Parsed {
        let body = self.body(self.without_ring(piece.unpunctuated())?);
        self.refuse_coefficients(body)?;
        let expr = parse::expression(body, self, spellings, Numbers::Coefficients)?;
        // With no letter beside it, a run of digits may be a polynomial in itself.
        let small = self.ring.domain.size().is_some_and(|size| size <= 10);
        if small && self.ring.letter.is_some() && body.len() > 1 && expr.is_numeric() {
            parse::expression(body, self, spellings, Numbers::Alone)?;
        }
        if let Form::Integer(n) = &expr.form {
            self.doubt_integer(n, body);
        }
        Ok(expr)
    }

    pub(super) fn read_piece(&self, piece: Piece) -> Result<Poly, Misread> {
        self.value(&self.parse_piece(piece, &Spellings::default())?)
    }

    /// The text without an ending such as `∈ Z_5[x]`, which must agree with the ring.
    fn without_ring<'a>(&self, piece: Piece<'a>) -> Result<Piece<'a>, Misread> {
        let Some((value, name)) =
            piece.text.split_once('∈').filter(|(_, name)| !name.contains('∈'))
        else {
            return Ok(piece);
        };
        let name = piece.after(piece.len() - name.len()).trim();
        let ring = read_named(name, self)?.ring;
        if ring.domain != self.ring.domain
            || ring.modulus.is_some() && ring.modulus != self.ring.modulus
        {
            let own = Printer::canonical(&self.ring).ring(&self.ring);
            return Err(name.fault(
                format!("the exercise is set in {own}"),
                "remove this, or change the ring",
            ));
        }
        Ok(piece.first(value.len()).trim())
    }

    /// The text without a name such as `f(x) =` before it, or `= 0` after it.
    fn body<'a>(&self, piece: Piece<'a>) -> Piece<'a> {
        let is_name =
            |left: Piece| left.label().is_some_and(|stem| !self.is_letter(&stem[stem.len() - 1..]));
        let named =
            piece.sides().filter(|(left, _)| is_name(*left)).map_or(piece, |(_, right)| right);
        let solved =
            named.sides().filter(|(_, right)| right.text == "0" && self.ring.letter.is_some());
        solved.map_or(named, |(left, _)| left)
    }
}
