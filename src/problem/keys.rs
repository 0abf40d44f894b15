//! Reads an exercise's keys, and collects everything that is wrong with them.

use std::cell::{Cell, RefCell};

use super::kind::same_name;
use super::{Choice, Entry, Kind, Place, Problem, Refusal, Setting};
use crate::algebra::Poly;
use crate::algebra::{budget, limits};
use crate::notation::{Conventions, Expr, Integers, Notation};

/// How far back a warning is looked for, so that a text with thousands is still read quickly.
const RECENT_WARNINGS: usize = 64;

/// Stands for a refusal that [`Keys`] has already recorded, so that reading can go on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Refused(());

pub(crate) type Read<T> = Result<T, Refused>;

/// What came of reading an exercise. There is no problem if there is any refusal.
pub(crate) struct Reading {
    pub(crate) problem: Option<Problem>,
    pub(crate) refusals: Vec<Refusal>,
    /// Whether reading ran past its allowance of work.
    pub(crate) exhausted: bool,
    pub(crate) warnings: Vec<Refusal>,
    /// The givens that were not typed in their simplest form.
    pub(crate) as_typed: Vec<(&'static str, Expr, Poly)>,
}

pub(crate) struct Keys<'a> {
    kind: &'static Kind,
    /// The exercise's own keys, then each layer that it inherits from.
    layers: &'a [&'a [Setting]],
    refusals: RefCell<Vec<Refusal>>,
    pub(super) warnings: RefCell<Vec<Refusal>>,
    pub(super) as_typed: RefCell<Vec<(&'static str, Expr, Poly)>>,
    /// The letter that the field was built with.
    pub(super) root_letter: Cell<Option<char>>,
    pub(super) conventions: Conventions,
}

impl<'a> Keys<'a> {
    fn new(kind: &'static Kind, layers: &'a [&'a [Setting]]) -> Self {
        let mut keys = Self {
            kind,
            layers,
            refusals: RefCell::default(),
            warnings: RefCell::default(),
            as_typed: RefCell::default(),
            root_letter: Cell::new(None),
            conventions: Conventions::default(),
        };
        keys.conventions = Conventions {
            integers: keys.convention("integers", &Integers::NAMED),
            notation: keys.convention("notation", &Notation::NAMED),
        };
        keys
    }

    /// Tries a reading, and records none of its refusals or warnings.
    pub(crate) fn peek<T>(&self, read: impl FnOnce(&Self) -> Read<T>) -> Option<T> {
        read(&Self::new(self.kind, self.layers)).ok()
    }

    /// Reads the problem of a computed kind. Keys that the kind does not take are left alone.
    pub(crate) fn read(kind: &'static Kind, layers: &'a [&'a [Setting]]) -> Reading {
        let keys = Self::new(kind, layers);
        for key in kind.keys.iter().filter(|key| key.required) {
            keys.entry(key.name).ok();
        }
        let outcome = budget::metered(limits::READING_WORK, || kind.read(&keys));
        let exhausted = outcome.is_err();
        if exhausted {
            keys.refuse(Refusal::too_much_work());
        }
        let refusals: Vec<_> =
            keys.refusals.take().into_iter().map(|refusal| keys.explained(refusal)).collect();
        Reading {
            problem: outcome.unwrap_or(None).filter(|_| refusals.is_empty()),
            refusals,
            exhausted,
            warnings: keys.warnings.take(),
            as_typed: keys.as_typed.take(),
        }
    }

    /// A key that every kind takes. The sheet's reader reports a bad value.
    fn convention<T: Copy + Default>(&self, key: &str, named: &[(&str, T)]) -> T {
        let setting = self.layers.iter().copied().flatten().find(|setting| setting.key == key);
        setting.and_then(|setting| setting.entry.one_of(key, named).ok()).unwrap_or_default()
    }

    /// Adds a warning about the refused value, since a surprising reading may be the real fault.
    fn explained(&self, refusal: Refusal) -> Refusal {
        let span = match &refusal.place {
            Place::Span(span) => Some(span),
            Place::Key(key) if self.kind.takes(key) => self.find(key).map(|entry| &entry.span),
            Place::Key(_) | Place::Exercise => None,
        };
        let is_inside = |warning: &&Refusal| matches!((&warning.place, span), (Place::Span(inner), Some(outer)) if outer.contains(&inner.start));
        match self.warnings.borrow().iter().find(is_inside) {
            Some(warning) => Refusal {
                cause: format!("{}. Note that {}", refusal.cause, warning.cause),
                fix: format!("{}; or {}", refusal.fix, warning.fix),
                ..refusal
            },
            None => refusal,
        }
    }

    fn find(&self, key: &str) -> Option<&'a Entry> {
        debug_assert!(self.kind.takes(key), "`{}` does not list the key `{key}`", self.kind.name);
        // An inherited method is meant for the kinds that have it.
        let applies = |entry: &Entry| {
            key != "method"
                || self
                    .kind
                    .methods
                    .iter()
                    .any(|(name, _)| entry.text().is_ok_and(|typed| same_name(typed, name)))
        };
        self.layers.iter().enumerate().find_map(|(depth, layer)| {
            let entry = &layer.iter().find(|setting| setting.key == key)?.entry;
            (depth == 0 || applies(entry)).then_some(entry)
        })
    }

    pub(crate) fn has(&self, key: &str) -> bool {
        self.find(key).is_some()
    }

    /// How far a key is inherited: 0 if the exercise sets it itself.
    pub(crate) fn depth(&self, key: &str) -> Option<usize> {
        self.layers.iter().position(|layer| layer.iter().any(|setting| setting.key == key))
    }

    /// Records a refusal.
    pub(crate) fn refuse(&self, refusal: Refusal) -> Refused {
        let mut refusals = self.refusals.borrow_mut();
        let repeated = matches!(refusal.place, Place::Key(_))
            && refusals.iter().any(|known| known.cause == refusal.cause);
        if !repeated {
            refusals.push(refusal);
        }
        Refused(())
    }

    /// Records a warning, once however often its key is read.
    pub(crate) fn warn(&self, warning: Refusal) {
        let mut warnings = self.warnings.borrow_mut();
        if !warnings.iter().rev().take(RECENT_WARNINGS).any(|known| *known == warning) {
            warnings.push(warning);
        }
    }

    /// Refuses the key unless the condition holds.
    pub(crate) fn require(
        &self,
        holds: bool,
        key: &'static str,
        cause: impl Into<String>,
        fix: impl Into<String>,
    ) -> Read<()> {
        if holds { Ok(()) } else { Err(self.refuse(Refusal::at(key, cause, fix))) }
    }

    /// Refuses a key that means nothing in this form of the kind, unless it is only inherited.
    pub(crate) fn forbid(&self, key: &'static str, cause: &str) -> Read<()> {
        self.require(self.depth(key) != Some(0), key, cause, format!("leave `{key}` out"))
    }

    pub(crate) fn entry(&self, key: &'static str) -> Read<&'a Entry> {
        self.find(key).ok_or_else(|| {
            let example = self.kind.example.iter().find(|(name, _)| *name == key);
            let fix = example.map_or(format!("add `{key}`"), |(_, value)| {
                format!("add it, as in `{key} = \"{value}\"`")
            });
            self.refuse(Refusal::at(
                key,
                format!("`{}` needs the key `{key}`", self.kind.name),
                fix,
            ))
        })
    }

    /// Reads a key that must be there.
    pub(crate) fn get<T>(
        &self,
        key: &'static str,
        read: impl FnOnce(&Entry) -> Result<T, Refusal>,
    ) -> Read<T> {
        read(self.entry(key)?).map_err(|refusal| self.refuse(refusal))
    }

    /// Reads each item of a list.
    pub(crate) fn list<T>(
        &self,
        key: &'static str,
        read: impl Fn(&Entry) -> Result<T, Refusal>,
    ) -> Read<Vec<T>> {
        let items = self.get(key, Entry::items)?;
        let cause = format!("this list is past the limit of {} items", limits::LISTING);
        self.require(items.len() <= limits::LISTING, key, cause, "use a shorter list")?;
        let values: Vec<_> =
            items.iter().map(|item| read(item).map_err(|refusal| self.refuse(refusal))).collect();
        values.into_iter().collect()
    }

    /// Reads a key with `read` if it is there.
    pub(crate) fn optional<T>(
        &self,
        key: &'static str,
        read: impl FnOnce(&'static str) -> Read<T>,
    ) -> Read<Option<T>> {
        self.has(key).then(|| read(key)).transpose()
    }

    pub(crate) fn flag(&self, key: &'static str, default: bool) -> Read<bool> {
        Ok(self.optional(key, |key| self.get(key, Entry::flag))?.unwrap_or(default))
    }

    pub(crate) fn choice<C: Choice>(&self, key: &'static str) -> Read<C> {
        let named: Vec<_> = C::ALL.iter().map(|choice| (choice.name(), *choice)).collect();
        self.get(key, |entry| entry.one_of(key, &named))
    }

    pub(crate) fn method<M: Choice>(&self) -> Read<Option<M>> {
        self.optional("method", |key| self.choice(key))
    }
}
