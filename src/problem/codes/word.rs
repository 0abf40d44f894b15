//! Turns typed words into polynomials, and back. The order of the digits matters only here.

use serde::{Serialize, Serializer};

use super::code::{Code, Digits, Family};
use crate::algebra::{Field, Poly, Ring, Scalar};
use crate::notation::{Scope, TypedWord};
use crate::problem::{Input, Keys, Place, Read, Refusal};

/// A symbol of a received word, unless it is erased.
#[derive(Clone, Debug)]
pub(super) struct Received(pub(super) Option<Scalar>);

impl Serialize for Received {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        match &self.0 {
            Some(symbol) => symbol.serialize(to),
            None => to.serialize_str("?"),
        }
    }
}

impl Digits {
    /// From the order of typing to that of the positions, or back.
    pub(crate) fn turn<T>(self, mut symbols: Vec<T>) -> Vec<T> {
        if self == Self::Descending {
            symbols.reverse();
        }
        symbols
    }
}

pub(super) fn alphabet(keys: &Keys, family: Family, field: Field) -> Scope {
    match family.is_bch() {
        true => Scope::of(&Ring::constants(field.prime_field())),
        false => keys.field_scope(field, None),
    }
}

/// A word that may be typed as its polynomial.
fn typed(
    keys: &Keys,
    key: &'static str,
    alphabet: &Scope,
    length: Option<usize>,
) -> Read<TypedWord> {
    let read = |text: &str| alphabet.read_word_or_polynomial(text, length);
    match keys.entry(key)?.input {
        Input::Text(_) => keys.get(key, |entry| keys.in_scope(entry, alphabet, read)),
        Input::List(_) | Input::Table(_) => keys.word(key, alphabet).map(TypedWord::Symbols),
    }
}

/// The length of a word that no key gives the length of.
pub(super) fn own_length(keys: &Keys, key: &'static str, alphabet: &Scope) -> Read<usize> {
    Ok(match typed(keys, key, alphabet, None)? {
        TypedWord::Symbols(symbols) => symbols.len(),
        TypedWord::Polynomial(polynomial) => {
            let length = polynomial.len().max(1);
            // Zeros on top change no check symbol of a message, but they change a decoder's code.
            if key == "word" {
                let cause =
                    format!("a polynomial does not show a word's length, so n = {length} is taken");
                let place = Place::Span(keys.entry(key)?.span.clone());
                keys.warn(Refusal::new(place, cause, "set `n` to the length of the code"));
            }
            length
        }
    })
}

/// The symbols of a word that may have no erasure.
pub(super) fn complete(
    keys: &Keys,
    key: &'static str,
    symbols: Vec<Option<Scalar>>,
) -> Read<Vec<Scalar>> {
    symbols.into_iter().collect::<Option<_>>().ok_or_else(|| {
        let cause = "only a received word can have an erasure";
        keys.refuse(Refusal::at(key, cause, "put a symbol in place of each `?`"))
    })
}

impl Code {
    /// The symbols in the order of typing, which must be as many as the parameter `name` says.
    pub(crate) fn read_symbols(
        &self,
        keys: &Keys,
        key: &'static str,
        (name, length): (char, usize),
    ) -> Read<Vec<Option<Scalar>>> {
        let alphabet = alphabet(keys, self.family, self.field);
        let word = match self.points() {
            // Values at points are no polynomial's coefficients.
            Some(_) if name == 'n' => TypedWord::Symbols(keys.word(key, &alphabet)?),
            _ => typed(keys, key, &alphabet, Some(length))?,
        };
        let symbols = match word {
            TypedWord::Symbols(symbols) => symbols,
            TypedWord::Polynomial(polynomial) => {
                let degree = polynomial.degree().unwrap_or(0);
                let cause =
                    format!("this {key} has degree {degree}, but the code has {name} = {length}");
                keys.require(
                    degree < length,
                    key,
                    cause,
                    format!("give a {key} of degree below {length}"),
                )?;
                self.digits.turn((0..length).map(|at| Some(polynomial.coefficient(at))).collect())
            }
        };
        let cause =
            format!("this {key} has length {}, but the code has {name} = {length}", symbols.len());
        let fix = format!("give a {key} of length {length}, with any zeros at its ends");
        keys.require(symbols.len() == length, key, cause, fix)?;
        let in_field = |symbol: Scalar| self.domain().element(symbol.index());
        Ok(symbols.into_iter().map(|symbol| symbol.and_then(in_field)).collect())
    }

    /// Values at points always follow their points.
    pub(crate) fn word_order(&self) -> Digits {
        if self.points().is_some() { Digits::Ascending } else { self.digits }
    }

    /// The n symbols of a word, in the exercise's order.
    pub(crate) fn spell_word(&self, word: &Poly) -> Vec<Scalar> {
        self.word_order().turn((0..self.n).map(|position| word.coefficient(position)).collect())
    }

    /// The k symbols of a message, in the exercise's order.
    pub(crate) fn spell_message(&self, message: &Poly) -> Vec<Scalar> {
        self.digits.turn((0..self.k).map(|degree| message.coefficient(degree)).collect())
    }
}
