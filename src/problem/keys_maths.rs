//! Reads the keys that hold mathematics.

use std::fmt::Display;
use std::ops::RangeInclusive;

use dashu_int::IBig;

use super::{Entry, Input, Keys, Read, Refusal};
use crate::algebra::{Field, Letter, Poly, Ring, Scalar};
use crate::notation::{Misread, Printer, Scope, read_field, read_word};

impl Entry {
    /// Reads the text with one of the readers of `notation`.
    pub(crate) fn read<T>(
        &self,
        read: impl FnOnce(&str) -> Result<T, Misread>,
    ) -> Result<T, Refusal> {
        read(self.text()?).map_err(|fault| self.misread(fault))
    }

    /// An integer, which may be typed as an expression such as `2^8 - 1`.
    pub(crate) fn integer(&self) -> Result<IBig, Refusal> {
        let value = self.read(|text| Scope::of_integers().read(text));
        let value =
            value.map_err(|refusal| Refusal { fix: "write a whole number".into(), ..refusal })?;
        Ok(value.leading().to_integer().expect("an element of Z is an integer"))
    }

    pub(crate) fn number<N>(&self, range: RangeInclusive<N>) -> Result<N, Refusal>
    where
        N: TryFrom<IBig> + PartialOrd + Display,
    {
        let (least, most) = (range.start(), range.end());
        let number = N::try_from(self.integer()?).ok().filter(|number| range.contains(number));
        number.ok_or_else(|| {
            self.refusal(
                format!("this number is outside its limits, {least} to {most}"),
                "use a number in that range",
            )
        })
    }
}

impl Keys<'_> {
    pub(crate) fn number<N>(&self, key: &'static str, range: RangeInclusive<N>) -> Read<N>
    where
        N: TryFrom<IBig> + PartialOrd + Display,
    {
        self.get(key, |entry| entry.number(range))
    }

    pub(crate) fn ring(&self) -> Read<Ring> {
        let scope = Scope::of_integers();
        let read = |text: &str| {
            let ring = scope.read_ring(text)?;
            // A modulus that cannot be picked out like this is shown reduced.
            let typed = text
                .rsplit_once('/')
                .map(|(_, rest)| rest.trim())
                .filter(|_| ring.modulus.is_some());
            let typed = typed
                .and_then(|rest| rest.strip_prefix(['<', '(', '⟨'])?.strip_suffix(['>', ')', '⟩']));
            let polynomials = Scope::of(&Ring { modulus: None, ..ring.clone() });
            typed
                .into_iter()
                .for_each(|modulus| drop(self.keep_typed("ring", &polynomials, modulus)));
            Ok(ring)
        };
        self.get("ring", |entry| self.in_scope(entry, &scope, read))
    }

    pub(crate) fn field(&self, key: &'static str) -> Read<Field> {
        let (field, letter) = self.get(key, |entry| entry.read(read_field))?;
        self.root_letter.set(self.root_letter.get().or(letter));
        Ok(field)
    }

    /// The scope of a field that has been read: its elements, or with a letter its polynomials.
    pub(crate) fn field_scope(&self, field: Field, letter: Option<Letter>) -> Scope {
        let mut scope = Scope::of_field(field, letter);
        scope.root_letter = self.root_letter.get();
        scope
    }

    /// Reads one entry in a scope by the exercise's conventions, and keeps the warnings.
    pub(crate) fn in_scope<T>(
        &self,
        entry: &Entry,
        scope: &Scope,
        read: impl FnOnce(&str) -> Result<T, Misread>,
    ) -> Result<T, Refusal> {
        scope.adopt(self.conventions);
        let value = entry.read(read);
        scope.take_warnings().into_iter().for_each(|warning| self.warn(entry.misread(warning)));
        value
    }

    pub(crate) fn value(&self, key: &'static str, scope: &Scope) -> Read<Poly> {
        self.get(key, |entry| self.in_scope(entry, scope, |text| self.keep_typed(key, scope, text)))
    }

    pub(crate) fn values(&self, key: &'static str, scope: &Scope) -> Read<Vec<Poly>> {
        self.list(key, |entry| {
            self.in_scope(entry, scope, |text| self.keep_typed(key, scope, text))
        })
    }

    /// Reads a value, and keeps the form that it was typed in if that is not the simplest.
    fn keep_typed(&self, key: &'static str, scope: &Scope, text: &str) -> Result<Poly, Misread> {
        let (expr, printer) = (scope.parse(text)?, Printer::canonical(&scope.ring));
        let value = scope.value(&expr)?;
        if printer.expr(&expr) != printer.poly(&value) {
            self.as_typed.borrow_mut().push((key, expr, value.clone()));
        }
        Ok(value)
    }

    pub(crate) fn element(&self, key: &'static str, ring: &Ring) -> Read<Poly> {
        self.value(key, &Scope::of(ring))
    }

    pub(crate) fn field_element(&self, key: &'static str, field: Field) -> Read<Scalar> {
        Ok(self.value(key, &self.field_scope(field, None))?.leading())
    }

    /// The symbols of a word in the order typed, with `None` for an erasure.
    pub(crate) fn word(&self, key: &'static str, alphabet: &Scope) -> Read<Vec<Option<Scalar>>> {
        match self.entry(key)?.input {
            Input::Text(_) => self
                .get(key, |entry| self.in_scope(entry, alphabet, |text| read_word(text, alphabet))),
            Input::List(ref rows) if rows.iter().any(|row| matches!(row.input, Input::List(_))) => {
                let cause = "this is a matrix, and one row is needed here";
                Err(self.refuse(Refusal::at(key, cause, "give one row, with no inner brackets")))
            }
            _ => self.list(key, |entry| {
                self.in_scope(entry, alphabet, |text| alphabet.read_symbol(text))
            }),
        }
    }
}
