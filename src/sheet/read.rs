//! Reads the top level of a sheet.

use std::collections::HashSet;
use std::sync::Arc;

use rayon::prelude::*;

use super::exercise::{self, Reader};
use super::{Contents, Exercise, Form, Sheet};
use crate::problem::{Entry, Input, Setting};
use crate::report::{Diagnostic, Error, Source};

pub(crate) const SHEET_KEYS: [&str; 6] =
    ["title", "author", "date", "intro", "defaults", "exercise"];

pub(super) fn sheet(source: Arc<Source>, settings: &[Setting], form: Form) -> Result<Sheet, Error> {
    let mut reader = Reader::new(&source);
    reader.refuse_unknown(settings, &SHEET_KEYS, "a sheet");
    let [title, author, date, intro] =
        ["title", "author", "date", "intro"].map(|key| reader.prose(&[settings], key));
    let defaults = reader.defaults(settings);
    let tables = match exercise::find(&[settings], "exercise") {
        Some(entry) => reader.tables(entry, "[[exercise]]"),
        None => &[],
    };
    if tables.is_empty() && reader.errors.is_empty() {
        let fix = "add one under a line `[[exercise]]`; `workings kinds` shows examples";
        reader.errors.push(Diagnostic::new("this sheet has no exercises", fix).at(&source, 0..0));
    }
    let tables: Vec<_> = tables.iter().map(|table| (table, defaults)).collect();
    let exercises = exercises(&mut reader, &tables);
    let Reader { mut errors, warnings, .. } = reader;
    if !errors.is_empty() {
        errors.extend(super::solved::refusals(&source, &exercises));
        return Err(errors.into());
    }
    Ok(Sheet(Arc::new(Contents { source, form, title, author, date, intro, exercises, warnings })))
}

/// Reads each exercise's table with the defaults that hold for it.
pub(super) fn exercises(reader: &mut Reader, tables: &[(&Entry, &[Setting])]) -> Vec<Exercise> {
    let source = reader.source;
    let read = |(index, &(table, defaults))| {
        let mut reader = Reader::new(source);
        let mut exercise = reader.exercise(index + 1, table, defaults);
        reader.fill_placeholders(&mut exercise);
        (exercise, reader)
    };
    let mut exercises = Vec::with_capacity(tables.len());
    for (exercise, own) in tables.par_iter().enumerate().map(read).collect::<Vec<_>>() {
        exercises.push(exercise);
        reader.errors.extend(own.errors);
        reader.warnings.extend(own.warnings);
    }
    let mut ids = HashSet::new();
    for task in
        exercises.iter().flat_map(|exercise| &exercise.tasks).filter(|task| !ids.insert(&task.id))
    {
        let repeated = Diagnostic::new(
            format!("the id `{}` is used twice", task.id),
            "give each exercise its own id",
        );
        reader.errors.push(repeated.at(source, task.places.exercise.clone()));
    }
    exercises
}

impl Reader<'_> {
    /// The keys of the `[defaults]` table among some settings.
    pub(super) fn defaults<'e>(&mut self, settings: &'e [Setting]) -> &'e [Setting] {
        let Some(entry) = exercise::find(&[settings], "defaults") else {
            return &[];
        };
        let defaults = self.table(entry, "[defaults]");
        self.refuse_unknown(defaults, &exercise::default_keys(), "[defaults]");
        defaults
    }

    pub(super) fn table<'e>(&mut self, entry: &'e Entry, header: &str) -> &'e [Setting] {
        if let Input::Table(settings) = &entry.input {
            return settings;
        }
        self.refuse(
            entry.refusal(
                "this must be a table of keys",
                format!("start it with the line `{header}`"),
            ),
        );
        &[]
    }

    pub(super) fn tables<'e>(&mut self, entry: &'e Entry, header: &str) -> &'e [Entry] {
        if let Input::List(tables) = &entry.input {
            return tables;
        }
        self.refuse(entry.refusal(
            "this must be a list of tables",
            format!("start each with `{header}`, in double brackets"),
        ));
        &[]
    }
}
