//! Lays out lists.

use tera::{Kwargs, State, Tera, TeraResult, Value};

use super::texts;

pub(super) fn register(tera: &mut Tera) {
    tera.register_filter("set", set);
    tera.register_filter("rows", rows);
    tera.register_filter("abridged", abridged);
}

fn set(items: &[Value], _: Kwargs, _: &State) -> String {
    if items.is_empty() {
        "\\emptyset".into()
    } else {
        format!("\\lbrace {} \\rbrace", texts(items).join(", "))
    }
}

fn rows(items: &[Value], arguments: Kwargs, _: &State) -> TeraResult<Value> {
    let width = arguments.must_get::<usize>("of")?.max(1);
    Ok(items.chunks(width).map(Value::from).collect::<Vec<_>>().into())
}

/// The indices of the items to show. In a list of more than `most`, one `none` stands for the middle.
fn abridged(items: &[Value], arguments: Kwargs, state: &State) -> TeraResult<Value> {
    let usual = if state.get::<bool>("full")? == Some(true) { 200 } else { 24 };
    let (len, most) = (items.len(), arguments.get::<usize>("most")?.unwrap_or(usual).max(4));
    let indices: Vec<Option<usize>> = match len <= most {
        true => (0..len).map(Some).collect(),
        false => {
            (0..most / 4).map(Some).chain([None]).chain((len - most / 4..len).map(Some)).collect()
        }
    };
    Ok(indices.into())
}
