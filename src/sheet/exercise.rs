//! Reads one exercise, with its parts.

use std::sync::Arc;

use super::{Body, Exercise, Look, Places, Prose, Task};
use crate::problem::{Entry, Input, Keys, Kind, Place, Refusal, Setting};
use crate::report::{Diagnostic, Source, near_miss, suggestion};

/// The keys that every kind takes and that are never inherited by a part.
pub(crate) const OWN_KEYS: [&str; 5] = ["id", "points", "statement", "hint", "remark"];

pub(super) fn find<'a>(layers: &[&'a [Setting]], key: &str) -> Option<&'a Entry> {
    layers
        .iter()
        .flat_map(|layer| layer.iter())
        .find(|setting| setting.key == key)
        .map(|setting| &setting.entry)
}

fn keys_of(kinds: impl Iterator<Item = &'static Kind>) -> Vec<&'static str> {
    let mut keys: Vec<_> = kinds.flat_map(Kind::all_keys).map(|key| key.name).collect();
    keys.extend(["kind", "vary", "partial-credit"].iter().chain(&OWN_KEYS).chain(&Look::KEYS));
    keys.sort_unstable();
    keys.dedup();
    keys
}

pub(crate) fn default_keys() -> Vec<&'static str> {
    keys_of(Kind::all())
        .into_iter()
        .filter(|key| !["id", "statement", "hint", "remark"].contains(key))
        .collect()
}

/// `true` for an equal share for each field of the answer, or a table of weights.
fn credit(entry: &Entry, kind: &Kind) -> Result<Vec<(&'static str, f64)>, Refusal> {
    let fields: Vec<_> =
        kind.answer.iter().filter(|field| field.about.is_some()).map(|field| field.name).collect();
    let Input::Table(weights) = &entry.input else {
        return Ok(if entry.flag()? {
            fields.into_iter().map(|field| (field, 1.0)).collect()
        } else {
            Vec::new()
        });
    };
    let weight = |Setting { key, key_span, entry }: &Setting| {
        let unknown = || {
            Refusal::new(
                Place::Span(key_span.clone()),
                format!("the answer of `{}` has no field `{key}`", kind.name),
                suggestion(key, &fields),
            )
        };
        let weight =
            entry.text()?.trim().parse().ok().filter(|weight| (0.0..=1e6).contains(weight));
        let weight = weight.ok_or_else(|| {
            entry.refusal("a weight must be a number from 0 to 1000000", "write it as `gcd = 1`")
        })?;
        Ok((*fields.iter().find(|field| *field == key).ok_or_else(unknown)?, weight))
    };
    weights.iter().map(weight).collect()
}

/// a, b, ..., z, aa, ab, ...
fn part_letter(index: usize) -> String {
    let last = char::from(b'a' + (index % 26) as u8);
    if index < 26 { last.into() } else { format!("{}{last}", part_letter(index / 26 - 1)) }
}

/// Collects what is wrong, so that one run reports it all.
pub(super) struct Reader<'a> {
    pub(super) source: &'a Arc<Source>,
    pub(super) errors: Vec<Diagnostic>,
    pub(super) warnings: Vec<Diagnostic>,
}

impl<'a> Reader<'a> {
    pub(super) fn new(source: &'a Arc<Source>) -> Self {
        Self { source, errors: Vec::new(), warnings: Vec::new() }
    }

    /// Records a refusal that has a span.
    pub(super) fn refuse(&mut self, refusal: Refusal) {
        self.errors
            .push(Places { exercise: 0..0, keys: Vec::new() }.diagnose(self.source, refusal));
    }

    pub(super) fn get<T>(
        &mut self,
        layers: &[&[Setting]],
        key: &str,
        read: impl FnOnce(&Entry) -> Result<T, Refusal>,
    ) -> Option<T> {
        read(find(layers, key)?).map_err(|refusal| self.refuse(refusal)).ok()
    }

    pub(super) fn prose(&mut self, layers: &[&[Setting]], key: &str) -> Option<Prose> {
        self.get(layers, key, |entry| {
            Ok(Prose { text: entry.text()?.to_owned(), entry: entry.clone() })
        })
    }

    fn points(&mut self, layers: &[&[Setting]]) -> Option<f64> {
        self.get(layers, "points", |entry| {
            let points =
                entry.text()?.trim().parse().ok().filter(|points| (0.0..=1e6).contains(points));
            points.ok_or_else(|| {
                entry.refusal(
                    "points must be a number from 0 to 1000000",
                    "write it as `points = 3`",
                )
            })
        })
    }

    fn id(&mut self, own: &[Setting]) -> Option<String> {
        self.get(&[own], "id", |entry| match entry.text()?.trim() {
            "" => {
                Err(entry.refusal("an id cannot be empty", "name the exercise, or leave `id` out"))
            }
            id => Ok(id.to_owned()),
        })
    }

    /// Returns the known keys that the unknown ones seem to be slips for.
    pub(super) fn refuse_unknown(
        &mut self,
        settings: &[Setting],
        known: &[&'static str],
        owner: &str,
    ) -> Vec<&'static str> {
        let mut meant = Vec::new();
        for Setting { key, key_span, .. } in
            settings.iter().filter(|setting| !known.contains(&setting.key.as_str()))
        {
            let cause = format!("{owner} has no key `{key}`");
            self.refuse(Refusal::new(Place::Span(key_span.clone()), cause, suggestion(key, known)));
            meant.extend(near_miss(key, known.iter().copied()));
        }
        meant
    }

    pub(super) fn exercise(
        &mut self,
        number: usize,
        table: &Entry,
        defaults: &[Setting],
    ) -> Exercise {
        let own = self.table(table, "[[exercise]]");
        let id = self.id(own).unwrap_or_else(|| number.to_string());
        let Some(parts) = find(&[own], "part") else {
            let task = self.task(table, &[own, defaults], id.clone(), number, None);
            let points = task.as_ref().and_then(|task| task.points);
            return Exercise {
                number,
                id,
                statement: None,
                points,
                tasks: task.into_iter().collect(),
            };
        };
        let (errors, mut tasks, mut kinds) = (self.errors.len(), Vec::new(), Vec::new());
        let inherited: Vec<Setting> = own
            .iter()
            .filter(|setting| !OWN_KEYS.contains(&setting.key.as_str()))
            .cloned()
            .collect();
        let parts = self.tables(parts, "[[exercise.part]]");
        for (index, part) in parts.iter().enumerate() {
            let (letter, own) = (part_letter(index), self.table(part, "[[exercise.part]]"));
            let id = format!("{id}.{}", self.id(own).as_ref().unwrap_or(&letter));
            let layers = [own, &inherited, defaults];
            kinds.extend(find(&layers, "kind").and_then(|entry| Kind::named(entry.text().ok()?)));
            tasks.extend(self.task(part, &layers, id, number, Some(letter)));
        }
        if parts.is_empty() && self.errors.len() == errors {
            self.refuse(table.refusal(
                "this exercise has an empty list of parts",
                "add a part, or remove `part`",
            ));
        } else if kinds.len() == parts.len() {
            let known: Vec<_> = keys_of(kinds.into_iter())
                .into_iter()
                .filter(|key| !["hint", "remark"].contains(key))
                .chain(["part"])
                .collect();
            self.refuse_unknown(own, &known, "with these parts, an exercise");
        }
        let points = self.total_points(own, &tasks);
        Exercise { number, id, statement: self.prose(&[own], "statement"), points, tasks }
    }

    /// An exercise is worth the sum of its parts, if they have points.
    fn total_points(&mut self, own: &[Setting], parts: &[Task]) -> Option<f64> {
        let sum = parts.iter().filter_map(|part| part.points).reduce(|a, b| a + b);
        let stated = self.points(&[own]);
        if let (Some(stated), Some(sum), Some(entry)) = (stated, sum, find(&[own], "points"))
            && (stated - sum).abs() > 1e-6
        {
            let cause = format!("the exercise has {stated} points, but its parts add up to {sum}");
            self.refuse(
                entry.refusal(cause, "make them agree, or leave the exercise's points out"),
            );
        }
        sum.or(stated)
    }

    fn kind(&mut self, table: &Entry, layers: &[&[Setting]]) -> Option<&'static Kind> {
        if find(layers, "kind").is_none() {
            match layers[0].iter().find(|setting| near_miss(&setting.key, ["kind"]).is_some()) {
                Some(slip) => {
                    drop(self.refuse_unknown(std::slice::from_ref(slip), &["kind"], "an exercise"))
                }
                None => self.refuse(table.refusal(
                    "this exercise has no `kind`",
                    "add one; `workings kinds` lists them",
                )),
            }
        }
        self.get(layers, "kind", |entry| {
            let every_kind = || {
                entry.one_of("kind", &Kind::all().map(|kind| (kind.name, kind)).collect::<Vec<_>>())
            };
            Kind::named(entry.text()?).map_or_else(every_kind, Ok)
        })
    }

    fn task(
        &mut self,
        table: &Entry,
        layers: &[&[Setting]],
        id: String,
        number: usize,
        part: Option<String>,
    ) -> Option<Task> {
        let kind = self.kind(table, layers)?;
        let meant = self.refuse_unknown(
            layers[0],
            &keys_of([kind].into_iter()),
            &format!("`{}`", kind.name),
        );
        let places = Places::new(table.span.clone(), kind, layers);
        let reading = places.working_on(self.source, || Keys::read(kind, layers));
        // A key that is only misspelt is not missing as well.
        let new = |refusal: &Refusal| !matches!(refusal.place, Place::Key(key) if meant.contains(&key) && find(layers, key).is_none());
        let diagnose = |refusal| places.diagnose(self.source, refusal);
        self.errors.extend(reading.refusals.into_iter().filter(new).map(diagnose));
        self.warnings
            .extend(reading.warnings.into_iter().map(diagnose).map(Diagnostic::into_warning));
        let [statement, hint, remark] =
            ["statement", "hint", "remark"].map(|key| self.prose(&layers[..1], key));
        let (points, look) = (self.points(layers), self.look(layers, reading.problem.as_ref()));
        let vary = self.get(layers, "vary", Entry::flag).unwrap_or(true);
        let form = reading.problem.as_ref().map_or(kind, |problem| problem.kind());
        let credit =
            self.get(layers, "partial-credit", |entry| credit(entry, form)).unwrap_or_default();
        let body = match reading.problem {
            Some(problem) => Body::Computed(problem),
            None => Body::Written(
                self.prose(layers, "solution").filter(|_| kind.name == Kind::WRITTEN.name)?,
            ),
        };
        let label =
            part.as_ref().map_or(number.to_string(), |letter| format!("{number}({letter})"));
        Some(Task {
            id,
            part,
            label,
            statement,
            hint,
            remark,
            points,
            look,
            vary,
            credit,
            body,
            as_typed: reading.as_typed,
            places,
        })
    }
}
