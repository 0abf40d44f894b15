//! Reads an element of GF(p^k) that is given by its digits: `{53}`, `0x53`, `83` or `(1, 1, 0)`.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::piece::{Piece, quoted};
use super::{Expr, Form, Misread, Notation, Printer, Scope, Sign};
use crate::algebra::{Field, Poly, Scalar};

/// What a decimal integer in an expression stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Integers {
    /// That many times 1.
    #[default]
    Multiples,
    /// The element with those base-p digits.
    Elements,
}

impl Integers {
    pub(crate) const NAMED: [(&str, Self); 2] =
        [("multiples", Self::Multiples), ("elements", Self::Elements)];
}

/// What an exercise says about its own way of writing, which settles texts with two readings.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Conventions {
    pub(crate) integers: Integers,
    pub(crate) notation: Notation,
}

/// How many hexadecimal digits an element with this many bits is written with.
pub(super) fn hex_width(bits: usize) -> usize {
    bits.div_ceil(4).max(2)
}

impl Piece<'_> {
    /// The hexadecimal digits in the braces that start this piece, and the length with the braces.
    pub(super) fn braced_digits(self) -> Option<(Self, usize)> {
        // Cleaning makes braces of other things too, and makes round brackets of LaTeX's braces.
        let opens = self.text.starts_with(['{', '('])
            && ["{", "\\{", "\\lbrace", "｛"].contains(&self.first(1).typed());
        let is_inner = |byte: &u8| byte.is_ascii_hexdigit() || *byte == b' ';
        let end = opens.then(|| 1 + self.text.bytes().skip(1).take_while(is_inner).count())?;
        let digits = self.first(self.text.ceil_char_boundary(end + 1)).inside()?;
        (digits.len() >= 2 && !digits.text.contains(' ')).then_some((digits, end + 1))
    }
}

impl Scope {
    pub(super) fn extension(&self) -> Option<Field> {
        self.ring.domain.is_extension().then(|| Field::of(self.ring.domain))?
    }

    /// How many base-p digits an element has, in GF(p^k) or a quotient of Z_p\[x\].
    fn digits_of_element(&self) -> Option<usize> {
        let over_prime = self.ring.domain.is_field() && self.ring.domain.is_finite();
        let modulus = self.ring.modulus.as_ref().filter(|_| over_prime);
        self.extension().map(Field::degree).or_else(|| modulus?.degree())
    }

    /// The number in a byte such as `{53}` that starts `rest`, with the byte's length.
    pub(super) fn byte(&self, rest: Piece) -> Option<(UBig, usize)> {
        let domain = self.ring.domain;
        let has_bits = domain.characteristic() == Some(2)
            && (domain.is_extension() || self.ring.letter.is_some());
        let (digits, len) = has_bits.then(|| rest.braced_digits())??;
        let widths = [2, hex_width(self.digits_of_element().unwrap_or(0))];
        let number = UBig::from_str_radix(digits.text, 16).ok()?;
        widths.contains(&digits.len()).then_some((number, len))
    }

    /// The element of a vector that starts `rest`, with its length. Only the vector notation says
    /// which coefficient comes first.
    pub(super) fn vector(&self, rest: Piece) -> Option<(Scalar, usize)> {
        let field = self.extension().filter(|_| self.conventions().notation == Notation::Vector)?;
        let (inside, after) = rest.group()?;
        let digit = |item: &str| field.prime_field().element(item.trim().parse().ok()?);
        let digits: Vec<_> = inside.text.split(',').map(digit).collect::<Option<_>>()?;
        (digits.len() == field.degree()).then(|| {
            let len = rest.first(rest.len() - after.len()).trim().len();
            (field.at_alpha(&Poly::new(field.prime_field(), digits)), len)
        })
    }

    /// Whether the exercise reads a decimal integer as an element, and its ring has digits.
    pub(super) fn numbers_elements(&self) -> bool {
        self.conventions().integers == Integers::Elements && self.digits_of_element().is_some()
    }

    /// The element, or else the polynomial over Z_p, whose base-p digits spell a number.
    pub(super) fn with_digits(&self, number: &UBig, place: Piece) -> Result<Form, Misread> {
        let domain = self.ring.domain;
        let p = domain.characteristic().expect("only a finite ring has digits");
        if *number < p.into() {
            return Ok(Form::Integer(number.clone()));
        }
        let Some(field) = self.extension() else {
            self.check_degree(((number.bit_len() - 1) / p.ilog2() as usize).into(), place.span())?;
            return Ok(in_letter(number, p, place));
        };
        let element = u64::try_from(number).ok().and_then(|index| domain.element(index));
        element.map(|element| Form::Element(element.into())).ok_or_else(|| {
            let name = Printer::canonical(&self.ring).field(field);
            let cause = format!("{} is not an element of {name}", quoted(place.typed()));
            let last = field.size() - 1;
            place.fault(cause, format!("use a number from 0 to {last}, which is `{last:#x}`"))
        })
    }
}

/// The polynomial whose coefficients are the base-p digits of a number.
fn in_letter(number: &UBig, p: u64, place: Piece) -> Form {
    let at = |form| Expr { form, span: place.span() };
    let term = |(degree, digit): (usize, u64)| {
        let (number, letter) = (at(Form::Integer(digit.into())), at(Form::Letter));
        let power =
            if degree == 1 { letter } else { at(Form::Power(letter.into(), degree.into())) };
        match (degree, digit) {
            (0, _) => number,
            (_, 1) => power,
            _ => at(Form::Product(vec![number, power])),
        }
    };
    let rests = std::iter::successors(Some(number.clone()), |rest| Some(rest / p));
    let digits = rests.take_while(|rest| !rest.is_zero()).map(|rest| rest % p).enumerate();
    let mut terms: Vec<_> =
        digits.filter(|(_, digit)| *digit != 0).map(|t| (Sign::Plus, term(t))).collect();
    terms.reverse();
    if terms.len() == 1 { terms.remove(0).1.form } else { Form::Sum(terms) }
}
