//! Which exercise, and which part of its answer, a heading or a key names.

use std::collections::HashMap;

use crate::class::vocabulary::{WORKINGS, lists, words};
use crate::mark::{Slot, field_named};
use crate::problem::Kind;
use crate::report::{near_miss, suggestion};
use crate::sheet::{Body, Sheet};

/// What people put before the number of an exercise.
const PREFIXES: [&str; 6] = ["", "exercise", "question", "problem", "ex", "q"];

pub(in crate::class) struct Headings {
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
    pub(in crate::class) fn of(sheet: &Sheet) -> Self {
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

    pub(in crate::class) fn tasks(&self) -> usize {
        self.ids.len()
    }

    pub(in crate::class) fn id(&self, task: usize) -> &str {
        &self.ids[task]
    }

    pub(in crate::class) fn is_computed(&self, task: usize) -> bool {
        self.kinds[task].name != Kind::WRITTEN.name
    }

    pub(in crate::class) fn task(&self, name: &str) -> Option<usize> {
        let ([exact, others @ ..], loose) = (&self.spellings, loose(name));
        let bare = PREFIXES.iter().filter_map(|prefix| loose.strip_prefix(prefix));
        let found = bare.flat_map(|bare| others.iter().filter_map(move |known| known.get(bare)));
        *exact.get(name.trim()).into_iter().chain(found).next()?
    }

    /// A task's id, with perhaps a field of its answer or `working` after it.
    pub(in crate::class) fn slot(&self, name: &str) -> Option<(usize, Slot)> {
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

    /// The task whose number or id starts a question, as in `1(a) Find the gcd` or `Q2: Your working`.
    pub(in crate::class) fn leading(&self, text: &str) -> Option<(usize, Slot)> {
        let ends = text.match_indices(' ').map(|(at, _)| at).take(3).collect::<Vec<_>>();
        let label = |at: &usize| {
            let (label, last) = (&text[..*at], text[..*at].rsplit(' ').next()?);
            // In `1. A code has` the `A` is no part, and in `gcd of` the `gcd` is no label.
            let is_closed = last.ends_with([')', '.', ':']) || text[*at..].starts_with(" - ");
            Some((self.task(label).filter(|_| is_closed || last.contains(char::is_numeric))?, *at))
        };
        let (task, at) = ends.iter().rev().find_map(label)?;
        let rest = words(&text[at..]);
        let is_working = rest.len() <= 4 && rest.last().is_some_and(|last| lists(WORKINGS, last))
            || rest.first().is_some_and(|first| {
                first.starts_with("working") && rest.get(1).is_none_or(|next| next == "for")
            });
        Some((task, if is_working { Slot::Working } else { Slot::Answer }))
    }

    /// The task for one of `count` questions in order, if there is one for each task or each computed task.
    pub(in crate::class) fn nth(&self, index: usize, count: usize) -> Option<usize> {
        let tasks: Vec<_> = (0..self.tasks())
            .filter(|task| count == self.tasks() || self.is_computed(*task))
            .collect();
        tasks.get(index).copied().filter(|_| tasks.len() == count)
    }

    pub(in crate::class) fn likeliest(&self, name: &str) -> &str {
        near_miss(name, self.ids.iter().map(String::as_str))
            .or(self.ids.first().map(String::as_str))
            .unwrap_or_default()
    }

    /// The fix for a name that is no exercise's.
    pub(in crate::class) fn suggest(&self, name: &str) -> String {
        suggestion(name, &self.ids.iter().map(String::as_str).take(40).collect::<Vec<_>>())
    }
}
