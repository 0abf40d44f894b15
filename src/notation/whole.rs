//! Finds the expression in a whole text, which may name it, end a sentence or be only digits.

use dashu_int::{IBig, UBig};

use super::number::{Numbers, both_orders};
use super::parse::{self, Parsed};
use super::piece::{Piece, quoted};
use super::symbol::Spellings;
use super::{Form, Misread, Printer, Scope};
use crate::algebra::{Poly, limits};

impl Scope {
    pub(super) fn parse_piece(&self, piece: Piece, spellings: &Spellings) -> Parsed {
        let body = self.body(piece.unpunctuated());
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

    /// Refuses a vector such as `[1 0 -2]`, whose order depends on the system that it came from.
    fn refuse_coefficients(&self, body: Piece) -> Result<(), Misread> {
        let listed = body.text.starts_with('[') || body.text.contains(',') && !body.has_letters();
        let Some(inside) = (listed && self.ring.letter.is_some()).then(|| body.inside()).flatten()
        else {
            return Ok(());
        };
        let items =
            inside.text.split([' ', ',']).filter(|item| !item.is_empty()).take(limits::DEGREE);
        let integer =
            |item: &str| Some(self.ring.domain.integer(IBig::from(item.parse::<i64>().ok()?)));
        let Some(items) =
            items.map(integer).collect::<Option<Vec<_>>>().filter(|items| items.len() > 1)
        else {
            return Ok(());
        };
        let len = items.len();
        let readings =
            both_orders(&Poly::new(self.ring.domain, items), len, Printer::canonical(&self.ring));
        let cause =
            format!("this is a list of coefficients, which could mean {}", readings.join(" or "));
        Err(body.fault(cause, "write the polynomial out"))
    }

    /// Warns of a lone integer, such as 19 in Z_2\[x\], that other systems take for a polynomial.
    fn doubt_integer(&self, n: &UBig, body: Piece) {
        let domain = self.ring.domain;
        let (Some(p), Some(size)) = (domain.characteristic(), domain.size()) else { return };
        let binary = p == 2 && self.ring.letter.is_some();
        let digits = self.ring.letter.is_some() && body.len() > 2 && p <= 10;
        if body.is_digits() && *n >= size.into() && (binary || digits || domain.is_extension()) {
            let cause =
                format!("{} is read as an integer, which is {} here", quoted(body.text), n % p);
            self.warn(
                body.fault(cause, "if its digits are coefficients, write the polynomial out"),
            );
        }
    }
}
