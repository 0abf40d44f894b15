//! The variables that every template of a solution sees.

use std::collections::BTreeMap;
use std::rc::Rc;

use tera::{Context, Value};

use crate::algebra::Ring;
use crate::notation::{Notation, Printed, Style, typeset};
use crate::sheet::{Detail, Task};

/// The variables, and the printer that has written their values.
pub(super) fn globals(
    task: &Task,
    ring: &Ring,
    notation: Notation,
    detail: Detail,
) -> (Context, Rc<Printed>) {
    let symbols = task.look.names.symbols(ring);
    let letter = symbols.letter;
    let call = |(name, symbol): &(&'static str, String)| match ring.letter {
        Some(_) => (*name, format!("{symbol}({letter})")),
        None => (*name, symbol.clone()),
    };
    let mut globals = Context::new();
    globals.insert_value("call", BTreeMap::from_iter(symbols.values.iter().map(call)).into());
    globals.insert_value("name", BTreeMap::from_iter(symbols.values).into());
    globals.insert_value("x", letter.into());
    for (name, symbol) in &symbols.roots {
        globals.insert_value(*name, symbol.as_str().into());
    }
    let [(_, root), (_, primitive), ..] = symbols.roots;
    let printed = Printed::new(Style { notation, root, primitive, ascending: false });
    globals.insert_value("ring", typeset(ring, &printed, || Value::from_serializable(ring)));
    globals.insert_value("brief", (detail == Detail::Brief).into());
    globals.insert_value("full", (detail == Detail::Full).into());
    globals.insert_value("label", task.label.as_str().into());
    globals.insert("notation", &notation);
    (globals, printed)
}
