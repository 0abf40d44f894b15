//! Reads the top level of a sheet.

use std::collections::HashSet;
use std::sync::Arc;

use rayon::prelude::*;

use super::exercise::{self, Reader};
use super::{Contents, Exercise, Sheet};
use crate::problem::{Entry, Input, Setting};
use crate::report::{Diagnostic, Error, Source};

const SHEET_KEYS: [&str; 6] = ["title", "author", "date", "intro", "defaults", "exercise"];

pub(super) fn sheet(source: Arc<Source>, settings: &[Setting]) -> Result<Sheet, Error> {
    let mut reader = Reader::new(&source);
    reader.refuse_unknown(settings, &SHEET_KEYS, "a sheet");
    let [title, author, date, intro] =
        ["title", "author", "date", "intro"].map(|key| reader.prose(&[settings], key));
    let defaults = exercise::find(&[settings], "defaults")
        .map_or(&[][..], |entry| reader.table(entry, "[defaults]"));
    reader.refuse_unknown(defaults, &exercise::default_keys(), "[defaults]");
    let tables = match exercise::find(&[settings], "exercise") {
        Some(entry) => reader.tables(entry, "[[exercise]]"),
        None => &[],
    };
    if tables.is_empty() && reader.errors.is_empty() {
        let fix = "add one under a line `[[exercise]]`; `workings kinds` shows examples";
        reader.errors.push(Diagnostic::new("this sheet has no exercises", fix).at(&source, 0..0));
    }
    let exercises = exercises(&mut reader, tables, defaults);
    let Reader { errors, warnings, .. } = reader;
    if !errors.is_empty() {
        return Err(errors.into());
    }
    Ok(Sheet(Arc::new(Contents { source, title, author, date, intro, exercises, warnings })))
}

fn exercises(reader: &mut Reader, tables: &[Entry], defaults: &[Setting]) -> Vec<Exercise> {
    let source = reader.source;
    let read = |(index, table)| {
        let mut reader = Reader::new(source);
        (reader.exercise(index + 1, table, defaults), reader)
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
