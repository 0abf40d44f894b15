//! An element of a field, with the form that the question gives it in.

use dashu_int::IBig;
use serde::{Serialize, Serializer};

use crate::algebra::{Field, Scalar};
use crate::notation::{Expr, Form, is_typesetting};
use crate::problem::{Keys, Read};

/// A trace saves the value alone. A template sees `value`, `typed` and `is_power`.
#[derive(Clone, Debug)]
pub(crate) struct Element {
    pub(crate) value: Scalar,
    pub(crate) typed: Expr,
}

impl Element {
    pub(super) fn read(keys: &Keys, key: &'static str, field: Field) -> Read<Self> {
        let scope = keys.field_scope(field, None);
        keys.get(key, |entry| {
            keys.in_scope(entry, &scope, |text| {
                let typed = scope.parse(text)?;
                Ok(Self { value: scope.value(&typed)?.leading(), typed })
            })
        })
    }

    /// Whether it was typed as a power of alpha that takes a table to reduce.
    pub(crate) fn is_high_power(&self, field: Field) -> bool {
        self.typed_exponent().is_some_and(|k| k > (field.degree() + 1).into() || k < IBig::ZERO)
    }

    /// The k of an element that was typed as alpha^k.
    pub(crate) fn typed_exponent(&self) -> Option<IBig> {
        match &self.typed.form {
            Form::Root => Some(IBig::ONE),
            Form::Power(base, k) if matches!(base.form, Form::Root) => Some(k.clone()),
            _ => None,
        }
    }
}

impl Serialize for Element {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Shown<'a> {
            value: &'a Scalar,
            typed: &'a Expr,
            is_power: bool,
        }
        if !is_typesetting() {
            return self.value.serialize(to);
        }
        let is_power = self.typed_exponent().is_some();
        Shown { value: &self.value, typed: &self.typed, is_power }.serialize(to)
    }
}
