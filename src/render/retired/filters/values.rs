//! Reads off, or prints in another way, a value that a trace printed.

use std::collections::BTreeMap;

use tera::{Error, Kwargs, State, Tera, TeraResult, Value};

use super::value_of;
use crate::algebra::{Field, Letter, Poly};
use crate::notation::{Notation, Printed, Printer, Style, latex};
use crate::render::retired::session::Session;

pub(super) fn register(tera: &mut Tera) {
    tera.register_filter("degree", degree);
    tera.register_filter("leading", leading);
    tera.register_filter("coefficients", coefficients);
    tera.register_filter("terms", terms);
    tera.register_filter("elided", elided);
    tera.register_filter("written", |printed: &Value, arguments: Kwargs, state: &State| {
        written(printed, &arguments, state)
    });
    tera.register_filter("exponent", exponent);
}

fn print(value: impl Into<Poly>, letter: Letter) -> TeraResult<String> {
    Session::with(|session| Ok(session.printed.print(&value.into(), letter).to_string()))
}

/// The zero polynomial has degree -1.
fn degree(printed: &Value, _: Kwargs, state: &State) -> TeraResult<i64> {
    Ok(value_of(printed, state)?.0.len() as i64 - 1)
}

fn leading(printed: &Value, _: Kwargs, state: &State) -> TeraResult<String> {
    let (value, letter) = value_of(printed, state)?;
    print(value.leading(), letter)
}

/// The constant term comes first, and zeros fill the list up to `count`.
fn coefficients(printed: &Value, arguments: Kwargs, state: &State) -> TeraResult<Value> {
    let (value, letter) = value_of(printed, state)?;
    let count = value.len().max(arguments.get::<u16>("count")?.map_or(1, usize::from));
    Ok((0..count)
        .map(|degree| print(value.coefficient(degree), letter))
        .collect::<TeraResult<Vec<_>>>()?
        .into())
}

/// The non-zero terms from the top, each with its `term`, `coefficient` and `degree`.
fn terms(printed: &Value, _: Kwargs, state: &State) -> TeraResult<Value> {
    let (value, letter) = value_of(printed, state)?;
    let mut terms = Vec::new();
    for (degree, coefficient) in value.terms().rev() {
        // Keeping every term of a long polynomial as a value would take quadratic time.
        let term = match degree <= Printed::MOST_TERMS || degree + 1 == value.len() {
            true => print(Poly::monomial(coefficient.clone(), degree), letter)?,
            false => Session::with(|session| {
                Ok(Printer::latex(letter, &session.printed.style).term(&coefficient, degree))
            })?,
        };
        let fields = [
            ("term", Value::from(term)),
            ("coefficient", print(coefficient, letter)?.into()),
            ("degree", degree.into()),
        ];
        terms.push(BTreeMap::from(fields));
    }
    Ok(terms.into())
}

/// A long polynomial by its first and last terms.
fn elided(printed: &Value, _: Kwargs, state: &State) -> TeraResult<Value> {
    let longest = if state.get::<bool>("full")? == Some(true) { 1000 } else { 160 };
    if printed.as_str().is_none_or(|text| text.len() <= longest) {
        return Ok(printed.clone());
    }
    let (value, letter) = value_of(printed, state)?;
    let terms: Vec<_> = value.terms().rev().collect();
    let [first, second, _, _, .., last] = &terms[..] else {
        return Ok(printed.clone());
    };
    let [first, second, last] = [first, second, last].map(|(n, c)| Poly::monomial(c.clone(), *n));
    let (head, tail) = (print(first + second, letter)?, print(last, letter)?);
    Ok(latex::sum([&head, "\\cdots", &tail]).into())
}

/// A value, or each of a list, with another notation, order of terms or letter.
fn written(printed: &Value, arguments: &Kwargs, state: &State) -> TeraResult<Value> {
    if let Some(list) = printed.as_array() {
        return Ok(list
            .iter()
            .map(|item| written(item, arguments, state))
            .collect::<TeraResult<Vec<_>>>()?
            .into());
    }
    let (value, letter) = value_of(printed, state)?;
    Session::with(|session| {
        let usual = &session.printed.style;
        let notation = match arguments.get::<&str>("notation")? {
            None => usual.notation,
            Some(name) => {
                let named = Notation::NAMED.iter().find(|(known, _)| *known == name);
                named.ok_or_else(|| Error::message(format!("there is no notation `{name}`")))?.1
            }
        };
        let mut style = Style {
            notation,
            ascending: arguments.get("ascending")? == Some(true),
            all_vectors: arguments.get("every")? == Some(true),
            ..usual.clone()
        };
        if let Some(root) = arguments.get::<&str>("root")? {
            style.root = root.to_owned();
        }
        Ok(match arguments.get::<&str>("at")? {
            Some(point) => Printer::latex(letter, &style).substituted(&value, point).into(),
            None if style == *usual => (*session.printed.print(&value, letter)).into(),
            None => (*session.printed.print_in(&style, &value, letter)).into(),
        })
    })
}

/// The power of the primitive element that an element of a tabulated field is, or `none`.
fn exponent(printed: &Value, _: Kwargs, state: &State) -> TeraResult<Value> {
    let value = value_of(printed, state)?.0.leading();
    let field = Field::of(value.domain()).filter(|_| !value.is_zero());
    Ok(field.and_then(|field| field.logarithm(&value)).into())
}
