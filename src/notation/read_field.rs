//! Reads the name of a finite field, with its modulus and its root.

use super::clean::{Clean, GREEK};
use super::number::in_other_base;
use super::piece::{Piece, quoted};
use super::read_ring::{Named, in_letter, letter_of, read_named};
use super::ring_names::{Cursor, size};
use super::{Misread, Printer, Scope};
use crate::algebra::{Domain, Field, Letter, Poly, Ring, integers};

/// A field, with the letter that it was built with.
pub(crate) fn read_field(text: &str) -> Result<(Field, Option<char>), Misread> {
    let clean = Clean::of(text);
    let named = read_named(clean.whole(), &Scope::of_integers())?;
    Ok((named.as_field(clean.whole().trim())?, named.letter))
}

impl Named {
    pub(super) fn as_field(&self, place: Piece) -> Result<Field, Misread> {
        let ring = &self.ring;
        let refusal = |fault: &str| {
            let cause = format!("{} {fault}", Printer::canonical(ring).ring(ring));
            let fix = match ring.domain.size().and_then(integers::prime_power) {
                Some((p, k @ 2..)) if !ring.domain.is_field() => {
                    format!("for the field of that size, write `GF({})`", u128::from(p).pow(k))
                }
                _ => "write a field such as `Z_7`, `GF(16)` or `Z_3[x]/<x^2 + 1>`".into(),
            };
            place.fault(cause, fix)
        };
        match (self.field.or_else(|| Field::of(ring.domain)), ring.letter, &ring.modulus) {
            (Some(field), None, _) => Ok(field),
            (Some(field), _, Some(modulus)) if field.degree() == 1 => {
                field_of(modulus, ring, place)
            }
            (Some(_), _, Some(_)) => {
                Err(refusal("is built in two steps, and workings builds a field only on Z_p"))
            }
            _ if matches!(ring.domain, Domain::BigModular(_)) => Err(too_large(place)),
            (None, _, _) if ring.domain.is_finite() => {
                Err(refusal("is not a field, since the modulus of its integers is not prime"))
            }
            _ => Err(refusal("is not a finite field")),
        }
    }
}

fn field_of(modulus: &Poly, ring: &Ring, place: Piece) -> Result<Field, Misread> {
    let size = ring.domain.size().and_then(|p| p.checked_pow(modulus.degree()? as u32));
    if size.is_none_or(|size| size > 1 << 64) {
        return Err(too_large(place));
    }
    Field::with_modulus(modulus).map_err(|factor| {
        let printer = Printer::canonical(ring);
        let (modulus, factor) = (printer.poly(modulus), printer.poly(&factor));
        let cause = format!(
            "{modulus} is reducible, with the factor {factor}, so it does not give a field"
        );
        let size = size.expect("the size is within the limit");
        place.fault(
            cause,
            format!("use an irreducible modulus, or write `GF({size})` to have one chosen"),
        )
    })
}

fn too_large(place: Piece) -> Misread {
    place.fault("this field is past the limit of 2^64 elements", "use a smaller field")
}

/// Takes what follows `GF` or `F`: a size, and perhaps a degree, a modulus and a name for the root.
pub(super) fn galois_field(cursor: &mut Cursor, declared: Option<Piece>) -> Result<Named, Misread> {
    let mut letter = declared.and_then(|name| letter_of(name.text));
    // Sage prints `Finite Field in a of size 2^4`.
    if let Some(at) =
        cursor.rest.text.find(" of size ").filter(|_| cursor.rest.text.starts_with("in "))
    {
        letter = letter_of(&cursor.rest.text["in ".len().min(at)..at]);
        cursor.rest = cursor.rest.after(at + " of size ".len());
    }
    let listed = if cursor.take("_") { None } else { cursor.group("([{")? };
    let arguments = match listed {
        Some(inside) => inside.split(b","),
        None => vec![cursor.number()?],
    };
    let (p, mut degree) = prime_power(arguments[0])?;
    let mut field = None;
    for argument in &arguments[1..] {
        let (key, value) =
            argument.sides().map_or(("", *argument), |(key, value)| (key.text, value));
        match letter_of(value.text) {
            // The canonical spelling of Z_2 with the root 0 is `GF(2, x)`.
            Some(name) if !matches!((key, name, degree), ("modulus", ..) | ("", 'x', 1)) => {
                letter = Some(name)
            }
            _ if field.is_some() => {
                return Err(argument.fault("a field has one modulus", "remove this"));
            }
            _ if degree == 1 && key.is_empty() && value.is_digits() => {
                let fits =
                    |k: &u32| *k > 0 && u128::from(p).checked_pow(*k).is_some_and(|q| q <= 1 << 64);
                let fault = || {
                    value.fault(
                        "this degree is outside the limit of 2 to 2^64 elements",
                        "write the field as `GF(q)` or `GF(q, modulus)`",
                    )
                };
                degree = value.text.parse().ok().filter(fits).ok_or_else(fault)?;
            }
            _ => {
                let (built, named) = with_modulus(value, p, degree)?;
                (field, letter) = (Some(built), letter.or(named));
            }
        }
    }
    let field = field.unwrap_or_else(|| Field::standard(p, degree));
    let ring = Ring { called_galois: field.degree() == 1, ..Ring::constants(field.domain()) };
    Ok(Named { ring, field: Some(field), letter })
}

fn prime_power(piece: Piece) -> Result<(u64, u32), Misread> {
    let size = u128::try_from(size(piece)?).ok().filter(|size| *size <= 1 << 64);
    let size = size.ok_or_else(|| too_large(piece))?;
    integers::prime_power(size).ok_or_else(|| {
        // Copying from a PDF flattens 2^4 to 24.
        let digits = size.to_string();
        let is_power = |(p, k): &(&str, &str)| {
            p.parse().is_ok_and(integers::is_prime)
                && !k.starts_with('0')
                && k.parse().is_ok_and(|k: u32| (2..=64).contains(&k))
        };
        let fix = match (1..digits.len()).map(|at| digits.split_at(at)).find(is_power) {
            Some((p, k)) => {
                format!("did you mean `GF({p}^{k})`? The integers modulo {size} are `Z_{size}`")
            }
            None => format!("use a prime power, or `Z_{size}` for the integers modulo {size}"),
        };
        piece.fault(
            format!("no field has {size} elements, since {size} is not a power of a prime"),
            fix,
        )
    })
}

/// The field of a modulus in any letter. After a prime, as in GAP, it may have any degree.
fn with_modulus(piece: Piece, p: u64, degree: u32) -> Result<(Field, Option<char>), Misread> {
    let greek = GREEK
        .iter()
        .filter(|(_, name)| piece.text.contains(name))
        .max_by_key(|(_, name)| name.len());
    let latin = piece
        .text
        .replace("Mod", "")
        .chars()
        .rfind(char::is_ascii_alphabetic)
        .filter(|_| in_other_base(piece.text).is_none_or(|(len, ..)| len < piece.len()));
    let letter = greek.map(|(letter, _)| *letter).or(latin);
    let ring = Ring::polynomials(Domain::modular(p), letter.map_or(Letter::X, in_letter));
    let mut scope = Scope::of(&ring);
    scope.root_letter = letter;
    let modulus = match numbered_modulus(piece, &ring, degree)? {
        Some(modulus) => modulus,
        None => scope.read_piece(piece)?,
    };
    if modulus.is_constant() || degree > 1 && modulus.degree() != Some(degree as usize) {
        let cause = format!(
            "GF({}) needs a modulus of degree {degree} over Z_{p}",
            u128::from(p).pow(degree)
        );
        return Err(piece.fault(cause, "change the size or the modulus"));
    }
    Ok((field_of(&modulus, &ring, piece)?, letter))
}

/// A modulus given as one integer, which MATLAB writes in decimal and tables of codes in octal.
fn numbered_modulus(piece: Piece, ring: &Ring, degree: u32) -> Result<Option<Poly>, Misread> {
    let reading = |radix: u32| {
        let number = u128::from_str_radix(piece.text, radix).ok().filter(|_| piece.is_digits())?;
        Some(Poly::numbered(ring.domain, number))
            .filter(|poly| poly.degree() == Some(degree as usize))
    };
    let irreducible = |poly: &Poly| Field::with_modulus(poly).is_ok();
    let octal = reading(8).filter(|poly| ring.domain.size() == Some(2) && irreducible(poly));
    let shown = |poly: &Poly, base: &str| {
        format!("{} (in {base})", quoted(&Printer::canonical(ring).poly(poly)))
    };
    match (reading(10), octal) {
        (Some(decimal), Some(octal)) if decimal != octal && irreducible(&decimal) => Err(piece
            .either(
                &shown(&decimal, "decimal"),
                &shown(&octal, "octal"),
                "write the polynomial out",
            )),
        (decimal, octal) => Ok(octal.or(decimal)),
    }
}
