//! Which exercise, and which part of its answer, a heading or a key names.

use std::collections::HashMap;

use crate::mark::answer::field_named;
use crate::problem::Kind;
use crate::report::suggestion;
use crate::sheet::{Body, Sheet};

/// What people put before the number of an exercise.
const PREFIXES: [&str; 6] = ["", "exercise", "question", "problem", "ex", "q"];

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Slot {
    Answer,
    Field(String),
    Working,
}

impl Slot {
    pub(super) fn named(label: &str) -> Self {
        match label.trim().to_lowercase().as_str() {
            "" | "answer" | "response" => Self::Answer,
            "working" | "workings" | "work" | "steps" => Self::Working,
            _ => Self::Field(label.trim().to_owned()),
        }
    }
}

pub(super) struct Headings {
    ids: Vec<String>,
    kinds: Vec<&'static Kind>,
    /// The task for each id as it stands, for each in a loose spelling, and for each number.
    spellings: [HashMap<String, Option<usize>>; 3],
}

/// Makes `2.a`, `2(a)` and `2A` alike, but keeps `1.1` apart from `11`.
fn loose(name: &str) -> String {
    let lowered = name.to_lowercase();
    let mut out = String::new();
    for word in lowered.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()) {
        let joins_numbers = out.ends_with(char::is_numeric) && word.starts_with(char::is_numeric);
        out.extend([if joins_numbers { "." } else { "" }, word]);
    }
    out
}

impl Headings {
    pub(super) fn of(sheet: &Sheet) -> Self {
        let mut spellings: [HashMap<_, _>; 3] = Default::default();
        for (index, task) in sheet.tasks().enumerate() {
            let names = [task.id.clone(), loose(&task.id), loose(&task.label)];
            for (known, name) in spellings.iter_mut().zip(names) {
                known.entry(name).and_modify(|shared| *shared = None).or_insert(Some(index));
            }
        }
        let kind = |body: &Body| match body {
            Body::Computed(problem) => problem.kind(),
            Body::Written(_) => &Kind::WRITTEN,
        };
        let (ids, kinds) = sheet.tasks().map(|task| (task.id.clone(), kind(&task.body))).unzip();
        Self { ids, kinds, spellings }
    }

    pub(super) fn tasks(&self) -> usize {
        self.ids.len()
    }

    pub(super) fn id(&self, task: usize) -> &str {
        &self.ids[task]
    }

    pub(super) fn is_computed(&self, task: usize) -> bool {
        self.kinds[task].name != Kind::WRITTEN.name
    }

    pub(super) fn task(&self, name: &str) -> Option<usize> {
        let ([exact, others @ ..], loose) = (&self.spellings, loose(name));
        let bare = PREFIXES.iter().filter_map(|prefix| loose.strip_prefix(prefix));
        let found = bare.flat_map(|bare| others.iter().filter_map(move |known| known.get(bare)));
        *exact.get(name.trim()).into_iter().chain(found).next()?
    }

    /// A task's id, with perhaps a field of its answer or `working` after it.
    pub(super) fn slot(&self, name: &str) -> Option<(usize, Slot)> {
        let suffixed = |(at, _): (usize, &str)| {
            let (task, slot) = (self.task(&name[..at])?, Slot::named(&name[at + 1..]));
            let is_known = match &slot {
                Slot::Field(label) => field_named(label, self.kinds[task]).is_some(),
                Slot::Answer | Slot::Working => true,
            };
            is_known.then_some((task, slot))
        };
        let whole = self.task(name).map(|task| (task, Slot::Answer));
        whole.or_else(|| name.rmatch_indices(['.', ' ', '_', ':', '-']).take(4).find_map(suffixed))
    }

    /// The fix for a name that is no exercise's.
    pub(super) fn suggest(&self, name: &str) -> String {
        suggestion(name, &self.ids.iter().map(String::as_str).take(40).collect::<Vec<_>>())
    }
}
