//! The names of the rings that others are built on, and a cursor to read them with.

use dashu_int::UBig;

use super::piece::{Piece, quoted};
use super::{Misread, Scope};
use crate::algebra::Domain;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Name {
    /// Z, unless a modulus follows.
    Integers,
    /// Z_n, whose modulus must follow.
    Residues,
    Infinite(Domain),
    Galois,
    /// A constructor that takes a ring and a letter.
    Polynomials,
}

/// Each ring's names in textbooks and algebra systems, in lower case and without spaces.
const NAMES: [(Name, &str); 7] = [
    (Name::Integers, "z zz integers integerring"),
    (
        Name::Residues,
        "zmod zmodnz zmodpz integermodring residueclassring integersmod integersmodulo ringofintegersmodulo",
    ),
    (Name::Infinite(Domain::Rationals), "q qq rationals rationalfield"),
    (Name::Infinite(Domain::Reals), "r rr reals realfield"),
    (Name::Infinite(Domain::Complex), "c cc complexes complexfield"),
    (Name::Galois, "f ff gf finitefield galoisfield finitefieldofsize"),
    (Name::Polynomials, "polynomialring univariatepolynomialring"),
];

pub(super) struct Cursor<'a> {
    pub(super) rest: Piece<'a>,
}

impl<'a> Cursor<'a> {
    /// The length that `word` has at the front, in either case and with any spaces or braces in it.
    fn length_of(&self, word: &str) -> Option<usize> {
        let braced = self.rest.text.starts_with('{');
        let mut typed = self
            .rest
            .text
            .bytes()
            .enumerate()
            .skip(braced.into())
            .filter(|(_, byte)| *byte != b' ');
        let mut len = 0;
        for expected in word.bytes().chain(braced.then_some(b'}')) {
            len = 1 + typed.next().filter(|(_, byte)| byte.eq_ignore_ascii_case(&expected))?.0;
        }
        Some(len)
    }

    fn skip(&mut self, len: usize) {
        self.rest = self.rest.after(len).trim_start();
    }

    pub(super) fn take(&mut self, word: &str) -> bool {
        self.length_of(word).map(|len| self.skip(len)).is_some()
    }

    /// Takes the longest name of a ring.
    pub(super) fn name(&mut self) -> Option<Name> {
        let spellings =
            NAMES.iter().flat_map(|(name, words)| words.split(' ').map(|word| (word, *name)));
        let found = spellings.filter_map(|(word, name)| Some((self.length_of(word)?, name)));
        let (len, name) = found.max_by_key(|(len, _)| *len)?;
        self.skip(len);
        Some(name)
    }

    /// Takes a pair of brackets that opens with one of `openers`, and gives what it holds.
    pub(super) fn group(&mut self, openers: &str) -> Result<Option<Piece<'a>>, Misread> {
        if !self.rest.text.starts_with(|c| openers.contains(c)) {
            return Ok(None);
        }
        let open = self.rest.first(1);
        let unclosed = || {
            open.fault(
                format!("this {} is never closed", quoted(open.typed())),
                "add its closing bracket",
            )
        };
        let (inside, rest) = self.rest.group().ok_or_else(unclosed)?;
        self.rest = rest;
        Ok(Some(inside))
    }

    /// Takes a number that is in brackets or plain, with any power that it is raised to.
    pub(super) fn number(&mut self) -> Result<Piece<'a>, Misread> {
        let start = self.rest;
        loop {
            if self.group("({<")?.is_none() {
                let digits = self.rest.text.bytes().take_while(u8::is_ascii_digit).count();
                if digits == 0 {
                    let place = self.rest.first(self.rest.text.ceil_char_boundary(1));
                    return Err(place.fault(
                        "a number is needed here",
                        "give the ring's size, as in `Z_7` or `GF(2^4)`",
                    ));
                }
                self.skip(digits);
            }
            if !self.take("^") && !self.take("**") {
                return Ok(start.first(start.len() - self.rest.len()).trim());
            }
        }
    }

    /// Refuses whatever is left.
    pub(super) fn finish(&self) -> Result<(), Misread> {
        if self.rest.is_empty() { Ok(()) } else { Err(self.unreadable()) }
    }

    pub(super) fn unreadable(&self) -> Misread {
        let cause = if self.rest.is_empty() {
            "the name of a ring is missing"
        } else {
            "this is not part of the name of a ring"
        };
        self.rest.fault(
            cause,
            "write a ring such as `Z`, `Z_7`, `Q[x]`, `GF(4)[x]` or `Z_3[x]/<x^2 + 1>`",
        )
    }
}

/// The number of elements that a piece gives.
pub(super) fn size(piece: Piece) -> Result<UBig, Misread> {
    let value = Scope::of_integers().read_piece(piece);
    let value = value.map_err(|fault| match piece.has_letters() {
        true => {
            Misread { fix: "give the size as a number, as in `Z_7` or `GF(2^4)`".into(), ..fault }
        }
        false => fault,
    })?;
    let size = value.leading().to_integer().and_then(|n| UBig::try_from(n).ok());
    size.filter(|n| *n > UBig::ONE).ok_or_else(|| {
        piece.fault("workings takes only rings of at least 2 elements", "use a number from 2 up")
    })
}
