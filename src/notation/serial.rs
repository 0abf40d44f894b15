//! Serde for mathematical values.
//!
//! A value is saved as a bare string, whose meaning depends on its ring. Serde has no place for
//! such a context, so the ring is set for the thread while a trace is read or written. The same
//! derived code then gives canonical strings for JSON, and LaTeX for templates.

use std::borrow::Cow;
use std::rc::Rc;

use dashu_int::IBig;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::read_ring::read_saved_ring;
use super::{Misread, Printed, Printer, Scope, read_field};
use crate::algebra::{Domain, Field, Letter, Matrix, Poly, Ring, RootSum, Scalar};

scoped_tls::scoped_thread_local!(static CONTEXT: Context);

struct Context {
    scope: Scope,
    printed: Option<Rc<Printed>>,
}

/// Reads or writes values of `ring` in the canonical spelling.
pub(crate) fn canonically<T>(ring: &Ring, work: impl FnOnce() -> T) -> T {
    CONTEXT.set(&Context { scope: Scope::of_trace(ring), printed: None }, work)
}

/// Writes values of `ring` as LaTeX.
pub(crate) fn typeset<T>(ring: &Ring, printed: &Rc<Printed>, work: impl FnOnce() -> T) -> T {
    CONTEXT.set(&Context { scope: Scope::of_trace(ring), printed: Some(printed.clone()) }, work)
}

/// Goes on in the same spelling in another ring.
pub(crate) fn in_ring<T>(ring: &Ring, work: impl FnOnce() -> T) -> T {
    let printed = CONTEXT.with(|context| context.printed.clone());
    CONTEXT.set(&Context { scope: Scope::of_trace(ring), printed }, work)
}

/// Whether values are being written as LaTeX, and not saved.
pub(crate) fn is_typesetting() -> bool {
    CONTEXT.with(|context| context.printed.is_some())
}

pub(super) fn domain() -> Domain {
    CONTEXT.with(|context| context.scope.ring.domain)
}

impl Context {
    fn letter(&self) -> Letter {
        self.scope.ring.letter.unwrap_or(Letter::X)
    }
}

/// Calls `print` with the printer of the current spelling.
pub(super) fn with_printer<T>(print: impl FnOnce(Printer) -> T) -> T {
    CONTEXT.with(|context| {
        print(Printer {
            style: context.printed.as_ref().map(|printed| &printed.style),
            letter: context.letter(),
        })
    })
}

fn read<'de, D: Deserializer<'de>, T>(
    from: D,
    parse: impl FnOnce(&str) -> Result<T, Misread>,
) -> Result<T, D::Error> {
    parse(&Cow::<str>::deserialize(from)?).map_err(|fault| D::Error::custom(fault.cause))
}

impl Serialize for Poly {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        CONTEXT.with(|context| match &context.printed {
            Some(printed) => to.serialize_str(&printed.print(self, context.letter())),
            None => to.serialize_str(&Printer::canonical(&context.scope.ring).poly(self)),
        })
    }
}

impl<'de> Deserialize<'de> for Poly {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        // A text as short as `x^65536` stands for half a megabyte.
        read(from, |text| CONTEXT.with(|context| context.scope.read(text)))
            .inspect(Self::charge_for_keeping)
    }
}

impl Serialize for Scalar {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        Poly::from(self.clone()).serialize(to)
    }
}

impl<'de> Deserialize<'de> for Scalar {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let constant = Some(Poly::deserialize(from)?).filter(Poly::is_constant);
        constant
            .map(|constant| constant.leading())
            .ok_or_else(|| D::Error::custom("this must be a constant"))
    }
}

impl Serialize for Matrix {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        self.rows().serialize(to)
    }
}

impl<'de> Deserialize<'de> for Matrix {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        Self::from_rows(Vec::deserialize(from)?)
            .ok_or_else(|| D::Error::custom("the rows differ in length"))
    }
}

/// An ordinary integer of any size, whatever the ring. It is saved as a string.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Int(pub(crate) IBig);

impl Serialize for Int {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.collect_str(&self.0)
    }
}

impl<'de> Deserialize<'de> for Int {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let value =
            read(from, |text| Scope::of_trace(&Ring::constants(Domain::Integers)).read(text))?;
        Ok(Self(value.leading().to_integer().expect("an element of Z is an integer")))
    }
}

impl Serialize for Ring {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        in_ring(self, || {
            with_printer(|printer| match printer.style {
                None => to.serialize_str(&printer.ring(self)),
                Some(_) => super::facts::RingFacts::of(self, printer).serialize(to),
            })
        })
    }
}

impl<'de> Deserialize<'de> for Ring {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        read(from, read_saved_ring)
    }
}

impl Serialize for Field {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        with_printer(|printer| match printer.style {
            None => to.serialize_str(&printer.field(*self)),
            Some(style) => super::facts::FieldFacts::of(*self, style).serialize(to),
        })
    }
}

impl<'de> Deserialize<'de> for Field {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        Ok(read(from, read_field)?.0)
    }
}

/// One term of a [`RootSum`], as it is saved.
#[derive(Serialize, Deserialize)]
struct RootTerm {
    exponents: Vec<u32>,
    times: Poly,
}

impl Serialize for RootSum {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let term = |(exponents, times): (&Vec<u32>, &Poly)| RootTerm {
            exponents: exponents.clone(),
            times: times.clone(),
        };
        to.collect_seq(self.terms().map(term))
    }
}

impl<'de> Deserialize<'de> for RootSum {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let terms = Vec::<RootTerm>::deserialize(from)?;
        Ok(terms.into_iter().map(|term| (term.exponents, term.times)).collect())
    }
}
