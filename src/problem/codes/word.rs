//! Turns typed words into polynomials, and back. The order of the digits matters only here.

use serde::{Serialize, Serializer};

use super::code::{Code, Digits, Family};
use crate::algebra::{Field, Poly, Ring, Scalar};
use crate::notation::Scope;
use crate::problem::{Keys, Read, Refusal};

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
    pub(super) fn turn<T>(self, mut symbols: Vec<T>) -> Vec<T> {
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
    /// The symbols as they were typed, which must be as many as the parameter `name` says.
    pub(super) fn read_symbols(
        &self,
        keys: &Keys,
        key: &'static str,
        (name, length): (char, usize),
    ) -> Read<Vec<Option<Scalar>>> {
        let symbols = keys.word(key, &alphabet(keys, self.family, self.field))?;
        let cause =
            format!("this {key} has length {}, but the code has {name} = {length}", symbols.len());
        let fix = format!("give a {key} of length {length}, with any zeros at its ends");
        keys.require(symbols.len() == length, key, cause, fix)?;
        let in_field = |symbol: Scalar| self.domain().element(symbol.index());
        Ok(symbols.into_iter().map(|symbol| symbol.and_then(in_field)).collect())
    }

    /// Values at points always follow their points.
    pub(super) fn word_order(&self) -> Digits {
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
