//! One student's answers as TOML.

use std::path::Path;
use std::sync::Arc;

use super::{Collected, Headings, Script};
use crate::class::identity::Identity;
use crate::class::issue;
use crate::files;
use crate::mark::Slot;
use crate::problem::{Entry, Input, Setting};
use crate::report::{Diagnostic, Error, Source};
use crate::sheet::{Sheet, toml_settings};

/// The keys under which answers may be gathered.
const GATHERINGS: [&str; 5] = ["answer", "answers", "exercise", "exercises", "part"];
/// The keys that say which exercise a table in a list is about.
const IDS: [&str; 3] = ["id", "exercise", "question"];
const ABOUT: [&str; 5] = ["student", "id", "name", "title", "sheet"];

struct Reading<'a> {
    source: Arc<Source>,
    headings: &'a Headings,
    script: Script,
    warnings: Vec<Diagnostic>,
}

pub(super) fn read(path: &Path, sheet: &Sheet, headings: &Headings) -> Result<Collected, Error> {
    let source = Source::new(path, files::read_text(path)?);
    let settings = toml_settings(&source)?;
    let is_about = |setting: &&Setting| {
        ABOUT.contains(&&*setting.key) && headings.task(&setting.key).is_none()
    };
    let find =
        |key: &str| settings.iter().filter(is_about).find(|s| s.key == key)?.entry.text().ok();
    let key =
        ["student", "id", "name"].into_iter().filter_map(find).find(|key| !key.trim().is_empty());
    let key = key.map_or_else(|| issue::owner(path, sheet), str::to_owned);
    let identity = Identity::of(&key, find("name").unwrap_or_default());
    let script = Script {
        identity,
        responses: vec![None; headings.tasks()],
        sent: String::new(),
        place: (source.clone(), 0..0),
    };
    let mut reading = Reading { source, headings, script, warnings: Vec::new() };
    settings
        .iter()
        .filter(|setting| !is_about(setting))
        .for_each(|setting| reading.setting("", setting));
    // Beside a key that is not understood, a missing answer may only be misnamed.
    if reading.warnings.is_empty() {
        (0..headings.tasks()).for_each(|task| reading.script.add(task, &Slot::Answer, ""));
    }
    Ok(Collected {
        scripts: vec![reading.script],
        warnings: reading.warnings,
        ..Collected::default()
    })
}

/// A value as it would be typed in a cell.
fn text(entry: &Entry) -> String {
    match &entry.input {
        Input::Text(text) => text.clone(),
        Input::List(items) => {
            format!("[{}]", items.iter().map(text).collect::<Vec<_>>().join(", "))
        }
        Input::Table(settings) => {
            let fields = settings
                .iter()
                .map(|setting| format!("{} = {}", setting.key, text(&setting.entry)));
            format!("{{{}}}", fields.collect::<Vec<_>>().join("; "))
        }
    }
}

impl Reading<'_> {
    /// `within` is the start of an id, since TOML takes `2.a` for a key `a` in a table `2`.
    fn setting(&mut self, within: &str, Setting { key, key_span, entry }: &Setting) {
        let name = format!("{within}{key}");
        match (self.headings.slot(&name), &entry.input) {
            (Some((task, slot)), _) => self.fill(task, &slot, entry),
            (None, Input::List(tables)) if GATHERINGS.contains(&&**key) => {
                tables.iter().for_each(|table| self.listed(within, table));
            }
            (None, Input::Table(settings)) if GATHERINGS.contains(&&**key) => {
                match settings.iter().any(|setting| setting.key == "id") {
                    true => self.listed(within, entry),
                    false => settings.iter().for_each(|setting| self.setting(within, setting)),
                }
            }
            (None, Input::Table(settings)) => {
                settings.iter().for_each(|setting| self.setting(&format!("{name}."), setting));
            }
            (None, _) => self.unknown(&name, key_span.clone()),
        }
    }

    /// A table that gives its own `id`.
    fn listed(&mut self, within: &str, table: &Entry) {
        let settings = if let Input::Table(settings) = &table.input { &settings[..] } else { &[] };
        let (ids, rest): (Vec<_>, Vec<_>) =
            settings.iter().cloned().partition(|setting| IDS.contains(&&*setting.key));
        let Some(id) = ids.first() else {
            let fault = Diagnostic::new(
                "this answer does not say which exercise it is for",
                "give it an `id`",
            );
            return self.warnings.push(fault.at(&self.source, table.span.clone()));
        };
        let name = text(&id.entry);
        let entry = Entry { input: Input::Table(rest), ..table.clone() };
        match self.headings.task(&format!("{within}{name}")) {
            Some(task) if self.script.responses[task].is_some() => {
                let fault = Diagnostic::new(
                    "this exercise has an earlier answer, which is the one marked",
                    "delete one of them",
                );
                self.warnings.push(fault.at(&self.source, id.entry.span.clone()));
            }
            _ => {
                self.setting(within, &Setting { key: name, key_span: id.entry.span.clone(), entry })
            }
        }
    }

    fn fill(&mut self, task: usize, slot: &Slot, entry: &Entry) {
        match (slot, &entry.input) {
            (Slot::Answer, Input::Table(fields)) => {
                fields
                    .iter()
                    .for_each(|field| self.fill(task, &Slot::named(&field.key), &field.entry));
            }
            (Slot::Working, Input::List(lines)) => {
                let lines: Vec<_> = lines.iter().map(text).collect();
                self.script.add(task, slot, &lines.join("\n"));
            }
            _ => self.script.add(task, slot, &text(entry)),
        }
    }

    fn unknown(&mut self, name: &str, span: std::ops::Range<usize>) {
        let cause = format!(
            "`{:.60}` is not marked, since it names no answer on the sheet",
            name.escape_debug().to_string()
        );
        self.warnings
            .push(Diagnostic::new(cause, self.headings.suggest(name)).at(&self.source, span));
    }
}
