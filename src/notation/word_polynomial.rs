//! Reads a word that may be typed as its polynomial.
//!
//! Over GF(p^k), x is also a name for the root, so `a x` can be one term or two symbols.

use super::clean::Clean;
use super::list::contents;
use super::piece::{Piece, quoted};
use super::rows::RowEnds;
use super::symbol::Spellings;
use super::word::Symbol;
use super::{Expr, Form, Misread, Printer, Scope};
use crate::algebra::{Letter, Poly};

pub(crate) enum TypedWord {
    /// In the order typed.
    Symbols(Vec<Symbol>),
    Polynomial(Poly),
}

/// A reading, with the warnings that hold if it is the one taken.
struct Candidate<T> {
    value: Result<T, Misread>,
    warnings: Vec<Misread>,
}

/// Whether a text that should be a polynomial is a list, or rows of a matrix, in its place.
pub(crate) fn lists_coefficients(text: &str) -> bool {
    let clean = Clean::of(text);
    let body = contents(clean.whole(), |_| false);
    let is_plain = |byte: u8| byte.is_ascii_digit() || b" ,;|()[]".contains(&byte);
    let is_byte = |item: &Piece| item.braced_digits().is_some_and(|(_, len)| len == item.len());
    body.text.bytes().all(is_plain)
        || body.split(b",;").len() > 1
        || body.split(b" ").iter().all(is_byte)
}

impl Scope {
    /// A word over this alphabet. Its `length`, where that is known, may rule a reading out.
    pub(crate) fn read_word_or_polynomial(
        &self,
        text: &str,
        length: Option<usize>,
    ) -> Result<TypedWord, Misread> {
        let clean = Clean::of(text);
        let whole = clean.whole().trim();
        let list = self.candidate(|| self.row(whole, RowEnds::Marked));
        let body = contents(whole, |_| false);
        if list.value.is_ok() && self.extension().is_none() || !self.may_be_polynomial(body) {
            return self.accept(list).map(TypedWord::Symbols);
        }
        let ring = self.polynomials();
        let polynomial = ring.candidate(|| {
            let expr = ring.parse_piece(whole, &Spellings::default())?;
            Ok((ring.value(&expr)?, expr))
        });
        let has_letter = |expr: &Expr| expr.holds(|part| matches!(part.form, Form::Letter));
        let is_polynomial = match (&list.value, &polynomial.value) {
            (_, Ok((_, expr))) if !has_letter(expr) => false,
            (Ok(symbols), Ok((value, expr))) => {
                // Whoever writes alpha as well as x does not mean alpha by x.
                let names_root =
                    expr.holds(|part| matches!(part.form, Form::Root | Form::Element(_)));
                let starts_list = body.text.starts_with("0 ")
                    || body.text.starts_with("1 ") && !body.text.contains('+');
                let likelier = names_root && !starts_list;
                self.choose(whole, symbols, value, likelier, length)?
            }
            (Ok(_), Err(_)) => false,
            (Err(_), Ok(_)) => true,
            (Err(_), Err(_)) => body.text.contains(['x', 'X']) && body.text.contains(['+', '^']),
        };
        match is_polynomial {
            true => self.accept(polynomial).map(|(value, _)| TypedWord::Polynomial(value)),
            false => self.accept(list).map(TypedWord::Symbols),
        }
    }

    /// Commas make a list, and in `101x` the letter may mark an erasure.
    fn may_be_polynomial(&self, body: Piece) -> bool {
        let is_run = body.text.bytes().all(|byte| byte.is_ascii_digit() || b"xX ".contains(&byte));
        let is_term = body.text.strip_suffix(['x', 'X']).map(str::trim).is_some_and(|number| {
            let size = self.ring.domain.size().unwrap_or(u128::MAX);
            number.is_empty()
                || !number.starts_with('0') && number.parse().is_ok_and(|n| (2..size).contains(&n))
        });
        let is_number = body.text.bytes().all(|byte| byte.is_ascii_hexdigit());
        body.has_letters()
            && !is_number
            && body.split(b",;|").len() == 1
            && (!is_run || is_term || self.extension().is_some())
    }

    fn polynomials(&self) -> Self {
        let mut scope = self.clone();
        scope.take_warnings();
        (scope.ring.letter, scope.any_letter) = (Some(Letter::X), true);
        scope
    }

    fn candidate<T>(&self, read: impl FnOnce() -> Result<T, Misread>) -> Candidate<T> {
        self.quietly(|| Candidate { value: read(), warnings: self.take_warnings() })
    }

    fn accept<T>(&self, candidate: Candidate<T>) -> Result<T, Misread> {
        candidate.warnings.into_iter().for_each(|warning| self.warn(warning));
        candidate.value
    }

    /// Whether to take the polynomial, of two readings. `likelier` says that the text looks like one.
    fn choose(
        &self,
        whole: Piece,
        symbols: &[Symbol],
        polynomial: &Poly,
        likelier: bool,
        length: Option<usize>,
    ) -> Result<bool, Misread> {
        let printer = Printer::canonical(&self.ring);
        let listed: Vec<_> =
            symbols.iter().flatten().map(|symbol| printer.scalar(symbol)).collect();
        let as_list = format!("the symbols {}", quoted(&listed.join(", ")));
        let as_polynomial = format!("the polynomial {}", quoted(&printer.poly(polynomial)));
        let fix = "write a polynomial with a * between its factors, and a list with commas or in terms of alpha";
        let list_fits = length.is_none_or(|length| length == symbols.len());
        let polynomial_fits = length.is_none_or(|length| polynomial.len() <= length);
        let is_polynomial = likelier || symbols.len() == 1 && (polynomial_fits || !list_fits);
        if !is_polynomial && !list_fits && polynomial_fits {
            return Err(whole.either(
                &as_polynomial,
                &format!("{as_list}, whose number is wrong"),
                fix,
            ));
        }
        if list_fits && polynomial_fits && !(likelier && symbols.len() == 1) {
            let [taken, other] =
                if is_polynomial { [as_polynomial, as_list] } else { [as_list, as_polynomial] };
            let cause = format!(
                "this is read as {taken}, but with x as {} it is {other}",
                if is_polynomial { "the root" } else { "an unknown" }
            );
            self.warn(whole.fault(cause, fix));
        }
        Ok(is_polynomial)
    }
}
