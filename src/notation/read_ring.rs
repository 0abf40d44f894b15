//! Reads the name of a ring.

use super::clean::{Clean, GREEK};
use super::piece::{Piece, quoted};
use super::read_field::galois_field;
use super::ring_names::{Cursor, Name, size};
use super::{Misread, Printer, Scope};
use crate::algebra::{Domain, Field, Letter, Poly, Ring, divisors};

/// How deep the names of rings may lie in one another.
const DEPTH: usize = 8;

/// A ring as its author named it.
pub(super) struct Named {
    pub(super) ring: Ring,
    /// The field of coefficients, if that was named as one.
    pub(super) field: Option<Field>,
    /// The last letter that was named, which may be Greek.
    pub(super) letter: Option<char>,
}

pub(crate) fn read_ring(text: &str) -> Result<Ring, Misread> {
    Scope::of_integers().read_ring(text)
}

impl Scope {
    /// Reads a ring, whose modulus follows this scope's conventions and leaves its warnings here.
    pub(crate) fn read_ring(&self, text: &str) -> Result<Ring, Misread> {
        Ok(read_named(Clean::of(text).whole(), self)?.ring)
    }
}

/// A ring in a trace, where `Q[i]` is the polynomials in i that Q(i) is a quotient of.
pub(super) fn read_saved_ring(text: &str) -> Result<Ring, Misread> {
    Ok(ring(Clean::of(text).whole(), None, 0, &Scope::of_integers())?.ring)
}

pub(super) fn read_named(whole: Piece, outer: &Scope) -> Result<Named, Misread> {
    let whole = whole.unpunctuated();
    let (label, body) = whole.sides().unwrap_or((whole.first(0), whole));
    // Sage and Magma name the letter on the left, as in `R.<x> = QQ[]`.
    let declared = label.text.find('<').and_then(|at| label.after(at).inside());
    let mut named = ring(body, declared, 0, outer)?;
    if let (Some(d), None) = (named.ring.letter.and_then(Letter::square), &named.ring.modulus) {
        let domain = named.ring.domain;
        named.ring.modulus = Some(Poly::monomial(domain.one(), 2) - Poly::from(domain.integer(d)));
    }
    let claimed = ring(label, None, 0, outer).ok().and_then(|left| left.ring.size());
    if claimed.is_some_and(|size| Some(size) != named.ring.size()) {
        return Err(
            whole.fault("these two rings differ in size", "write only the one that you mean")
        );
    }
    Ok(named)
}

fn ring(
    piece: Piece,
    declared: Option<Piece>,
    depth: usize,
    outer: &Scope,
) -> Result<Named, Misread> {
    let mut cursor = Cursor { rest: piece.trim() };
    if depth > DEPTH {
        return Err(piece.fault(
            format!("this ring is nested past the limit of {DEPTH} levels"),
            "write it with fewer brackets",
        ));
    }
    let mut named = base(&mut cursor, declared, depth, outer)?;
    loop {
        let before = cursor.rest;
        if let Some(letter) = cursor.group("[(")? {
            if before.text.starts_with('(')
                && letter.text != "i"
                && surd(&named.ring, letter).is_none()
            {
                return Err(adjoined(&named.ring, letter));
            }
            named = polynomials(named, declared.filter(|_| letter.is_empty()).unwrap_or(letter))?;
        } else if named.ring.dimension().is_none()
            && ["/", "modulo", "mod"].iter().any(|sign| cursor.take(sign))
        {
            named.ring.modulus = Some(modulus(&mut cursor, &named, outer)?);
        } else {
            return cursor.finish().map(|()| named);
        }
    }
}

/// Takes the ring that the rest is built on.
fn base(
    cursor: &mut Cursor,
    declared: Option<Piece>,
    depth: usize,
    outer: &Scope,
) -> Result<Named, Misread> {
    let domain = match cursor.name() {
        Some(Name::Galois) => return galois_field(cursor, declared),
        Some(Name::Polynomials) => return constructed(cursor, declared, depth, outer),
        Some(Name::Infinite(domain)) => {
            cursor.take("()");
            domain
        }
        Some(Name::Integers) if cursor.take("()") => Domain::Integers,
        Some(Name::Residues) => Domain::modular(size(cursor.number()?)?),
        Some(Name::Integers) => integers(cursor)?,
        None => {
            let inside = cursor.group("({")?.ok_or_else(|| cursor.unreadable())?;
            return ring(inside, declared, depth + 1, outer);
        }
    };
    Ok(Named { ring: Ring::constants(domain), field: None, letter: None })
}

/// Takes what follows Z: nothing, or a modulus as in `Z_5`, `Z5`, `Z/5Z`, `Z/(5)` or `Integers(5)`.
fn integers(cursor: &mut Cursor) -> Result<Domain, Misread> {
    let is_digit = |c: char| c.is_ascii_digit();
    let ideal = cursor.take("/");
    if !ideal
        && !cursor.take("_")
        && !cursor.rest.text.trim_start_matches(['(', ' ']).starts_with(is_digit)
    {
        return Ok(Domain::Integers);
    }
    let number = cursor.number()?;
    let inside = number.inside().unwrap_or(number);
    if !ideal && number.inside().is_none() && number.text.contains(['^', '*']) {
        let [residues, field] = [format!("Z_{{{}}}", number.text), format!("GF({})", number.text)];
        return Err(number.either(
            &quoted(&residues),
            &quoted(&field),
            "write the one that you mean",
        ));
    }
    if ideal {
        let _ = ["*zz", "*z", "zz", "z"].iter().any(|name| cursor.take(name));
    }
    Ok(Domain::modular(size(inside.first(inside.text.trim_end_matches(['Z', ' ', '*']).len()))?))
}

/// Takes the rest of `PolynomialRing(QQ, 'x')`, or of `Univariate Polynomial Ring in x over Z`.
fn constructed(
    cursor: &mut Cursor,
    declared: Option<Piece>,
    depth: usize,
    outer: &Scope,
) -> Result<Named, Misread> {
    let (coefficients, letter) =
        match cursor.group("(")?.map(|inside| inside.split(b",")).as_deref() {
            Some(&[coefficients]) => (coefficients, declared),
            Some(&[coefficients, letter]) => {
                (coefficients, Some(letter.sides().map_or(letter, |(_, name)| name)))
            }
            None if cursor.take("in") && cursor.rest.text.contains(" over ") => {
                let (rest, at) = (cursor.rest, cursor.rest.text.find(" over ").unwrap_or(0));
                cursor.rest = rest.after(rest.len());
                (rest.after(at + " over ".len()), Some(rest.first(at)))
            }
            _ => return Err(cursor.unreadable()),
        };
    let named = ring(coefficients, None, depth + 1, outer)?;
    polynomials(
        named,
        letter.map_or(coefficients.first(0), |letter| letter.inside().unwrap_or(letter)),
    )
}

/// The letter that a piece names: a Latin one, or a Greek one in its own alphabet.
pub(super) fn letter_of(name: &str) -> Option<char> {
    match name.as_bytes() {
        [letter] if letter.is_ascii_alphabetic() => Some(char::from(*letter)),
        _ => GREEK.iter().find(|(_, greek)| *greek == name).map(|(letter, _)| *letter),
    }
}

/// The polynomials in a letter. Every Greek letter is shown as alpha.
pub(super) fn in_letter(letter: char) -> Letter {
    if letter.is_ascii() { Letter::Plain(letter) } else { Letter::Root }
}

fn polynomials(over: Named, name: Piece) -> Result<Named, Misread> {
    let one_letter = || {
        name.fault(
            "workings takes only polynomials in one letter",
            "leave only one letter in square brackets",
        )
    };
    let letter = if name.is_empty() { Some('x') } else { letter_of(name.text) };
    let (ring, field) = match (over.ring.letter, &over.ring.modulus) {
        (None, _) => (over.ring, over.field),
        (Some(_), None) => return Err(one_letter()),
        (Some(_), Some(_)) => {
            let field = over.as_field(name).map_err(|fault| Misread {
                cause: format!(
                    "workings takes a quotient for coefficients only as a finite field, and {}",
                    fault.cause
                ),
                ..fault
            })?;
            (Ring::constants(field.domain()), Some(field))
        }
    };
    match letter {
        None if let Some(root) = surd(&ring, name) => {
            Ok(Named { ring: Ring { letter: Some(root), ..ring }, field, letter: None })
        }
        None if name.text.starts_with("sqrt") => Err(adjoined(&ring, name)),
        None => Err(one_letter()),
        Some('i' | 'I') if ring.domain == Domain::Complex => Err(name.either(
            "the ring's letter",
            "the square root of -1",
            "use another letter, as in `C[x]`",
        )),
        Some(greek)
            if !greek.is_ascii()
                && (ring.domain.is_extension() || greek != 'α' && !ring.domain.is_finite()) =>
        {
            Err(adjoined(&ring, name))
        }
        Some(letter) => Ok(Named {
            ring: Ring { letter: Some(in_letter(letter)), ..ring },
            field,
            letter: Some(letter),
        }),
    }
}

/// The d of a text such as `sqrt(d)`.
fn radicand(element: Piece) -> Option<i64> {
    element.text.strip_prefix("sqrt")?.replace([' ', '(', ')', '{', '}'], "").parse().ok()
}

/// The letter of Z\[√d\] or Q(√d), where d is no square.
fn surd(over: &Ring, element: Piece) -> Option<Letter> {
    let d =
        radicand(element).filter(|_| over.letter.is_none() && over.domain.is_within_rationals())?;
    divisors::exact_root(&d.into(), 2).is_none().then(|| Letter::root_of(d))
}

/// The refusal of a ring such as `Q(x)` or `Z_5[sqrt(2)]`.
fn adjoined(ring: &Ring, element: Piece) -> Misread {
    let name = Printer::canonical(ring).coefficient_ring(ring);
    let fix = match radicand(element) {
        Some(n) => format!(
            "write `{name}[x]/<x^2 {} {}>`, where x is the root",
            if n < 0 { '+' } else { '-' },
            n.unsigned_abs()
        ),
        None => {
            format!("write `{name}[x]` for polynomials, or `{name}[x]/<m>` to adjoin a root of m")
        }
    };
    element.fault(format!("workings does not adjoin {} in this way", quoted(element.typed())), fix)
}

fn modulus(cursor: &mut Cursor, named: &Named, outer: &Scope) -> Result<Poly, Misread> {
    let piece = match cursor.group("<")? {
        Some(inside) => inside,
        None => {
            let (rest, end) = (cursor.rest, cursor.rest.after(cursor.rest.len()));
            let before_letter = |(_, after): &(Piece, Piece)| {
                after.text.starts_with('[')
                    && after.inside().is_some_and(|name| letter_of(name.text).is_some())
            };
            let (piece, after) = rest.group().filter(before_letter).unwrap_or((rest, end));
            cursor.rest = after;
            piece
        }
    };
    let mut scope = Scope::of(&named.ring);
    scope.root_letter = named.letter;
    scope.adopt(outer.conventions());
    let modulus = scope.read_piece(piece);
    scope.take_warnings().into_iter().for_each(|warning| outer.warn(warning));
    let modulus = modulus?;
    if modulus.is_constant() || modulus.leading().inverse().is_none() {
        let cause =
            "workings takes only a modulus of degree 1 or more whose leading coefficient is a unit";
        return Err(piece.fault(cause, "use a monic polynomial that is not constant"));
    }
    Ok(modulus)
}
