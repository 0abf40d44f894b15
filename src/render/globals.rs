//! The variables that every template of a solution sees.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use tera::{Context, Value};

use crate::algebra::{Letter, Ring};
use crate::notation::{Notation, Printed, Style, typeset};
use crate::sheet::{Detail, Names, Task};

pub(super) const GLOBALS: [&str; 14] = [
    "alpha", "beta", "brief", "call", "full", "gamma", "label", "name", "notation", "omega",
    "ring", "spare", "theta", "x",
];

/// The variables, and the printer that has written their values.
pub(super) fn globals(
    task: &Task,
    ring: &Ring,
    notation: Notation,
    detail: Detail,
) -> (Context, Rc<Printed>) {
    let Lettering { mut globals, root, primitive } = Lettering::of(&task.look.names, ring);
    let printed = Printed::new(Style::new(notation, root, primitive));
    globals.insert_value("ring", typeset(ring, &printed, || Value::from_serializable(ring)));
    globals.insert_value("brief", (detail == Detail::Brief).into());
    globals.insert_value("full", (detail == Detail::Full).into());
    globals.insert_value("label", task.label.as_str().into());
    globals.insert("notation", &notation);
    (globals, printed)
}

/// The variables that hold the letters of a task, and its label.
pub(super) fn letters(task: &Task, ring: &Ring) -> Context {
    let mut letters = Lettering::of(&task.look.names, ring).globals;
    letters.insert_value("label", task.label.as_str().into());
    letters
}

/// The variables that hold letters, and the two letters that the printer needs.
#[derive(Clone)]
struct Lettering {
    globals: Context,
    root: String,
    primitive: String,
}

thread_local! {
    /// Most exercises rename nothing, and then only the ring's letter matters.
    static USUAL: RefCell<HashMap<Option<Letter>, Lettering>> = RefCell::default();
}

impl Lettering {
    fn of(names: &Names, ring: &Ring) -> Self {
        let new = || Self::new(names, ring);
        match names.is_empty() {
            true => {
                USUAL.with_borrow_mut(|usual| usual.entry(ring.letter).or_insert_with(new).clone())
            }
            false => new(),
        }
    }

    fn new(names: &Names, ring: &Ring) -> Self {
        let symbols = names.symbols(ring);
        let letter = symbols.letter;
        let call = |(name, symbol): &(&'static str, String)| match ring.letter {
            Some(_) => (*name, format!("{symbol}({letter})")),
            None => (*name, symbol.clone()),
        };
        let mut globals = Context::new();
        globals.insert_value("call", BTreeMap::from_iter(symbols.values.iter().map(call)).into());
        let spare = |usual: char| (usual.to_string(), symbols.spare(usual).to_string());
        let spare = BTreeMap::from_iter(('a'..='z').chain('A'..='Z').map(spare));
        globals.insert_value("spare", spare.into());
        globals.insert_value("name", BTreeMap::from_iter(symbols.values).into());
        globals.insert_value("x", letter.into());
        for (name, symbol) in &symbols.roots {
            globals.insert_value(*name, symbol.as_str().into());
        }
        let [(_, root), (_, primitive), ..] = symbols.roots;
        Self { globals, root, primitive }
    }
}
