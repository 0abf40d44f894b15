//! Reads the name of a ring or a field.

use std::ops::Range;

use dashu_int::UBig;

use super::{Misread, Printer, Scope};
use crate::algebra::{Domain, Field, Letter, Poly, Ring, integers};

const EXAMPLES: &str = "write a ring such as `Z`, `Z_7`, `Q[x]`, `GF(4)[x]` or `Z_3[x]/<x^2 + 1>`";

pub(crate) fn read_ring(text: &str) -> Result<Ring, Misread> {
    Reader { text, at: 0 }.ring().map(|(ring, _)| ring)
}

/// A field, with the letter that it was built with.
pub(crate) fn read_field(text: &str) -> Result<(Field, Option<char>), Misread> {
    let (ring, named) = Reader { text, at: 0 }.ring()?;
    let refusal = |cause: String| {
        Misread::new(
            0..text.len(),
            cause,
            "write a field such as `Z_7`, `GF(16)` or `Z_3[x]/<x^2 + 1>`",
        )
    };
    let name = Printer::canonical(&ring).ring(&ring);
    let constants = named.or_else(|| Field::of(ring.domain));
    match (constants, ring.letter, &ring.modulus) {
        (Some(field), None, _) => Ok((field, None)),
        (Some(field), Some(letter), Some(modulus)) if field.degree() == 1 => {
            let letter = if let Letter::Plain(letter) = letter { Some(letter) } else { None };
            Ok((field_of(modulus, &ring, 0..text.len())?, letter))
        }
        (Some(_), _, Some(_)) => {
            Err(refusal(format!("{name} is not built directly on a prime field")))
        }
        _ => Err(refusal(format!("{name} is not a finite field of at most 2^64 elements"))),
    }
}

fn field_of(modulus: &Poly, ring: &Ring, span: Range<usize>) -> Result<Field, Misread> {
    let size = ring.domain.size().and_then(|p| p.checked_pow(modulus.degree()? as u32));
    if size.is_none_or(|size| size > 1 << 64) {
        return Err(too_large(span));
    }
    Field::with_modulus(modulus).map_err(|factor| {
        let printer = Printer::canonical(ring);
        let (modulus, factor) = (printer.poly(modulus), printer.poly(&factor));
        let cause = format!(
            "{modulus} is reducible, with the factor {factor}, so it does not give a field"
        );
        Misread::new(span, cause, "use an irreducible modulus, or write `GF(q)` to have one chosen")
    })
}

fn too_large(span: Range<usize>) -> Misread {
    Misread::new(span, "this field is past the limit of 2^64 elements", "use a smaller field")
}

struct Reader<'a> {
    text: &'a str,
    at: usize,
}

impl Reader<'_> {
    fn take(&mut self, word: &str) -> bool {
        let rest = self.text[self.at..].trim_start();
        let found = rest.starts_with(word);
        self.at = self.text.len() - rest.len() + if found { word.len() } else { 0 };
        found
    }

    fn unreadable(&self) -> Misread {
        Misread::new(self.at..self.text.len(), "this is not part of the name of a ring", EXAMPLES)
    }

    /// The text up to the first of `ends` that is outside brackets.
    fn until(&mut self, ends: &[char]) -> Range<usize> {
        let (start, mut depth) = (self.at, 0);
        let end = self.text[start..].find(|c| {
            let found = depth == 0 && ends.contains(&c);
            depth += i32::from(c == '(') - i32::from(c == ')');
            found
        });
        self.at = end.map_or(self.text.len(), |end| start + end);
        start..self.at
    }

    fn value(&self, span: Range<usize>, ring: &Ring) -> Result<Poly, Misread> {
        Scope::of(ring).read(&self.text[span.clone()]).map_err(|fault| fault.shifted(span.start))
    }

    fn size(&self, span: Range<usize>) -> Result<UBig, Misread> {
        let value =
            self.value(span.clone(), &Ring::constants(Domain::Integers))?.leading().to_integer();
        let size = value.and_then(|n| UBig::try_from(n).ok()).filter(|n| *n > UBig::ONE);
        size.ok_or_else(|| {
            Misread::new(span, "a ring needs at least 2 elements", "use a number from 2 up")
        })
    }

    /// The ring, and its field of coefficients if that was named with `GF`.
    fn ring(mut self) -> Result<(Ring, Option<Field>), Misread> {
        let field = self.take("GF(").then(|| self.galois_field()).transpose()?;
        let domain = field.map_or_else(|| self.domain(), |field| Ok(field.domain()))?;
        let mut ring = Ring {
            called_galois: field.is_some() && !domain.is_extension(),
            ..Ring::constants(domain)
        };
        if self.take("[") {
            ring.letter = Some(self.letter(domain)?);
            if self.take("/") {
                ring.modulus = Some(self.modulus(&ring)?);
            }
        }
        if self.text[self.at..].trim().is_empty() {
            Ok((ring, field))
        } else {
            Err(self.unreadable())
        }
    }

    fn domain(&mut self) -> Result<Domain, Misread> {
        if self.take("Z_") {
            let span = self.until(&['[']);
            return Ok(Domain::modular(self.size(span)?));
        }
        let named = [
            ("Z", Domain::Integers),
            ("Q", Domain::Rationals),
            ("R", Domain::Reals),
            ("C", Domain::Complex),
        ];
        let found = named.into_iter().find(|(name, _)| self.take(name));
        found.map(|(_, domain)| domain).ok_or_else(|| self.unreadable())
    }

    fn galois_field(&mut self) -> Result<Field, Misread> {
        let span = self.until(&[',', ')']);
        let size = self.size(span.clone())?;
        let size = u128::try_from(size)
            .ok()
            .filter(|size| *size <= 1 << 64)
            .ok_or_else(|| too_large(span.clone()))?;
        let (p, degree) = integers::prime_power(size).ok_or_else(|| {
            let cause =
                format!("no field has {size} elements, since {size} is not a power of a prime");
            Misread::new(
                span,
                cause,
                format!("use a prime power, or `Z_{size}` for the integers modulo {size}"),
            )
        })?;
        let field = if self.take(",") {
            let (span, ring) =
                (self.until(&[')']), Ring::polynomials(Domain::modular(p), Letter::X));
            let modulus = self.value(span.clone(), &ring)?;
            if modulus.degree() != Some(degree as usize) {
                let cause = format!("GF({size}) needs a modulus of degree {degree} over Z_{p}");
                return Err(Misread::new(span, cause, "change the size or the modulus"));
            }
            field_of(&modulus, &ring, span)?
        } else {
            Field::standard(p, degree)
        };
        if self.take(")") { Ok(field) } else { Err(self.unreadable()) }
    }

    fn letter(&mut self, domain: Domain) -> Result<Letter, Misread> {
        let span = self.until(&[']']);
        let letter = match self.text[span.clone()].trim().as_bytes() {
            b"alpha" if !domain.is_extension() => Letter::Root,
            [letter] if letter.is_ascii_alphabetic() => Letter::Plain(char::from(*letter)),
            _ => {
                return Err(Misread::new(
                    span,
                    "a polynomial ring has one letter",
                    "write it as `[x]`",
                ));
            }
        };
        if self.take("]") { Ok(letter) } else { Err(self.unreadable()) }
    }

    fn modulus(&mut self, ring: &Ring) -> Result<Poly, Misread> {
        let angled = self.take("<");
        let span = self.until(&['>']);
        let modulus = self.value(span.clone(), ring)?;
        if angled && !self.take(">") {
            return Err(Misread::new(span, "this `<` is never closed", "add its `>`"));
        }
        if modulus.is_constant() || modulus.leading().inverse().is_none() {
            let cause = "a modulus needs degree 1 or more, and a unit for its leading coefficient";
            return Err(Misread::new(span, cause, "use a monic polynomial that is not constant"));
        }
        Ok(modulus)
    }
}
