//! Reads numbers: integers, exact decimals, and digits in other bases.

use std::borrow::Cow;

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::piece::Piece;
use super::{Expr, Form, Misread, Printer, Scope};

/// What the numbers at some point of an expression can be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Numbers {
    /// A polynomial has no letter, so its digits may be meant as its coefficients.
    Alone,
    Coefficients,
    /// After `mod`, where braces are LaTeX's and a decimal integer is never an element.
    Moduli,
    Exponents,
}

fn digits(text: &str, radix: u32) -> &str {
    &text[..text.bytes().take_while(|&byte| char::from(byte).is_digit(radix)).count()]
}

/// The length, digits and base of a number such as `0x1f`, `0b1_0011` or `23_8` that starts `text`.
pub(super) fn in_other_base(text: &str) -> Option<(usize, String, u32)> {
    let radix = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => 16,
        [b'0', b'o' | b'O', ..] => 8,
        [b'0', b'b' | b'B', ..] => 2,
        _ => return with_subscript(text),
    };
    let rest = &text[2..];
    let len = rest.bytes().take_while(|&b| b == b'_' || char::from(b).is_digit(radix)).count();
    // `0x` before a Greek letter is a product.
    let is_number =
        !digits(rest, radix).is_empty() && !["alpha", "beta"].iter().any(|g| rest.starts_with(g));
    is_number.then(|| (2 + len, rest[..len].replace('_', ""), radix))
}

fn with_subscript(text: &str) -> Option<(usize, String, u32)> {
    let run = digits(text, 10);
    let base = text[run.len()..].strip_prefix('_')?;
    let bases = [("2", 2), ("{2}", 2), ("8", 8), ("{8}", 8), ("16", 16), ("{16}", 16)];
    let (name, radix) = bases.into_iter().find(|(name, _)| {
        base.strip_prefix(name).is_some_and(|rest| digits(rest, 10).is_empty())
    })?;
    (!run.is_empty() && digits(run, radix) == run)
        .then(|| (run.len() + 1 + name.len(), run.into(), radix))
}

/// Whether a group of three digits comes next, after `_` or a thin space.
fn is_thousands(rest: Piece) -> bool {
    let grouped = rest.text.starts_with(['_', ' ']) && digits(&rest.text[1..], 10).len() == 3;
    grouped && matches!(rest.first(1).typed(), "_" | "\\," | "\u{2009}" | "\u{202f}")
}

impl Scope {
    /// The number that starts `rest`, with its length.
    pub(super) fn number(&self, rest: Piece, role: Numbers) -> Result<(usize, Form), Misread> {
        if let Some((len, digits, radix)) = in_other_base(rest.text) {
            let value = self.integer(&digits, radix, rest.first(len))?;
            return Ok((len, self.numbered(value, rest.first(len), role)?));
        }
        let mut len = digits(rest.text, 10).len();
        while is_thousands(rest.after(len)) {
            len += "_000".len();
        }
        let (whole, after) = (rest.first(len), &rest.text[len..]);
        let is_element = self.numbers_elements() && !whole.text.starts_with('0');
        if role != Numbers::Exponents && !is_element {
            self.refuse_digit_run(whole, role)?;
        }
        let point = after.starts_with('.') && !after.starts_with("..");
        if point || self.power_of_ten(after).is_some() {
            return self.decimal(rest, len, point);
        }
        Ok((len, Form::Integer(self.integer(whole.text, 10, whole)?)))
    }

    pub(super) fn integer(&self, digits: &str, radix: u32, place: Piece) -> Result<UBig, Misread> {
        if digits.len() > self.digit_limit {
            return Err(self.too_many_digits(place.span()));
        }
        let plain =
            if digits.contains(' ') { digits.replace(' ', "").into() } else { Cow::from(digits) };
        Ok(UBig::from_str_radix(&plain, radix).expect("a run of digits is a number"))
    }

    /// The exponent of an ending such as `e-3`, where `e` can mean nothing else.
    fn power_of_ten<'t>(&self, text: &'t str) -> Option<&'t str> {
        let signed = text.strip_prefix(['e', 'E'])?;
        let sign = usize::from(signed.starts_with(['+', '-']));
        let len = digits(&signed[sign..], 10).len();
        let taken = self.name(text).is_some() || self.is_letter(&text[..1]);
        (len > 0 && !taken && !self.ring.domain.is_finite()).then(|| &signed[..sign + len])
    }

    fn decimal(&self, rest: Piece, whole: usize, point: bool) -> Result<(usize, Form), Misread> {
        let start = whole + usize::from(point);
        let (before, after) = (&rest.text[..whole], digits(&rest.text[start..], 10));
        let exponent = self.power_of_ten(&rest.text[start + after.len()..]);
        let number = rest.first(start + after.len() + exponent.map_or(0, |text| 1 + text.len()));
        let shift = exponent.map_or(Ok(0), str::parse::<i32>).ok();
        let shift = shift
            .filter(|shift| shift.unsigned_abs() as usize + number.len() <= self.digit_limit)
            .ok_or_else(|| self.too_many_digits(number.span()))?;
        let scale = RBig::from(10).pow(shift as isize - after.len() as isize);
        let value = RBig::from(self.integer(&format!("{before}{after}"), 10, number)?) * scale;
        // Decimals are rare in a finite ring, and some books write a product with a point.
        let factor = |digits: &str| digits.starts_with(|c| c != '0');
        if self.ring.domain.is_finite() && factor(before) && factor(after) {
            let (fraction, product) = (format!("`{value}`"), format!("`{before}*{after}`"));
            return Err(number.either(&fraction, &product, "write the one that you mean"));
        }
        let (top, bottom) = value.into_parts();
        let top = Form::Integer(top.try_into().expect("it has no sign"));
        let at = |form| Box::new(Expr { form, span: number.span() });
        let form =
            if bottom.is_one() { top } else { Form::Quotient(at(top), at(Form::Integer(bottom))) };
        Ok((number.len(), form))
    }

    /// What a number in another base stands for: an element or a binary polynomial by its digits.
    fn numbered(&self, value: UBig, place: Piece, role: Numbers) -> Result<Form, Misread> {
        let domain = self.ring.domain;
        let name = || Printer::canonical(&self.ring).coefficient_ring(&self.ring);
        if role == Numbers::Exponents || self.ring.letter.is_none() && !domain.is_extension() {
            Ok(Form::Integer(value))
        } else if domain.is_extension() || domain.size() == Some(2) {
            self.with_digits(&value, place)
        } else {
            let cause = format!(
                "workings reads a number in another base as a polynomial only over Z_2, and not over {}",
                name()
            );
            Err(place.fault(cause, "write the polynomial out, with any integers in decimal"))
        }
    }
}
