//! What the templates of version 1 can call.

mod formulas;
mod lists;
mod structure;
mod tableau;
mod values;
mod words;

use tera::{Error, State, Tera, TeraResult, Value};

use super::session::Session;
use crate::algebra::{Letter, Poly};

pub(in crate::render) fn register(tera: &mut Tera) {
    structure::register(tera);
    formulas::register(tera);
    lists::register(tera);
    values::register(tera);
    tableau::register(tera);
    words::register(tera);
}

/// The value behind some LaTeX that a trace printed.
fn value_of(printed: &Value, state: &State) -> TeraResult<(Poly, Letter)> {
    let unknown = || Error::message(format!("`{printed}` is not a value of the trace"));
    Session::with(|session| {
        let root_is_unknown = || {
            let ring = state.get::<Value>("ring").ok().flatten().unwrap_or_else(Value::none);
            let letter = ring.get_from_path("letter").and_then(Value::as_str);
            letter == Some(&session.printed.style.root)
        };
        let value = printed.as_str().and_then(|text| session.printed.value(text, root_is_unknown));
        value.ok_or_else(unknown)
    })
}

/// Numbers and strings alike, as text.
fn text(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), str::to_owned)
}

fn texts(values: &[Value]) -> Vec<String> {
    values.iter().map(text).collect()
}

fn borrowed(texts: &[String]) -> Vec<&str> {
    texts.iter().map(String::as_str).collect()
}
