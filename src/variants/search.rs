//! Finds a variant of one exercise. Parts that share a key go on sharing it.

use std::collections::{BTreeMap, HashSet};

use serde_json::Value;

use super::dice::Dice;
use super::propose::{Typed, propose};
use super::shape::Shape;
use crate::problem::{Kind, Problem};
use crate::sheet::{Body, Task};
use crate::solve::solve;
use crate::verify::{Verified, saved};

/// The rows of traces that may be worked through for one part, and the bounds on its attempts.
const EFFORT: usize = 60_000;
const ATTEMPTS: (usize, usize) = (12, 1500);
/// How often to start again when a part cannot live with the keys that another has chosen.
const ROUNDS: usize = 400;

/// Where a key is set: for one part alone, or for all that inherit it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Level {
    Exercise,
    Part(usize),
}

/// The new value of each key that changes.
pub(super) type Changes = BTreeMap<(Level, &'static str), Typed>;
/// The keys that are settled, with `None` for one that stays as it was.
type Pins = BTreeMap<(Level, &'static str), Option<Typed>>;

pub(super) struct Pattern {
    pub(super) parts: Vec<Part>,
    fixed: Pins,
}

pub(super) struct Part {
    pub(super) original: Verified,
    given: Value,
    shape: Shape,
    pub(super) keys: Vec<(Level, &'static str)>,
    attempts: usize,
}

impl Pattern {
    /// `None` if no part is to be varied.
    pub(super) fn new<'a>(
        tasks: impl Iterator<Item = (&'a Task, Option<&'a Verified>)>,
    ) -> Option<Self> {
        let (mut parts, mut fixed) = (Vec::new(), Pins::new());
        for (index, (task, verified)) in tasks.enumerate() {
            let (Some(verified), Body::Computed(problem)) = (verified, &task.body) else {
                continue;
            };
            let level = |key| {
                if task.part.is_none() || task.places.inherits(key) {
                    Level::Exercise
                } else {
                    Level::Part(index)
                }
            };
            let keys =
                verified.solution().kind().keys.iter().map(|key| (level(key.name), key.name));
            if task.vary {
                parts.push(Part::new(problem, verified, keys.collect()));
            } else {
                fixed.extend(keys.map(|key| (key, None)));
            }
        }
        (!parts.is_empty()).then_some(Self { parts, fixed })
    }

    /// Spares every student a long search where there is nothing to find.
    pub(super) fn give_up_early_if_alone(&mut self) {
        for part in &mut self.parts {
            let mut dice = Dice::new(0, &[]);
            if (0..3).all(|_| part.find(&self.fixed, part.attempts, false, &mut dice).is_none()) {
                part.attempts = 0;
            }
        }
    }

    pub(super) fn draw(&self, dice: &mut Dice) -> Changes {
        // The original is a variant too, but easy to hit, so it is let in only now and then.
        let may_repeat = dice.one_in(8);
        let jointly =
            (0..ROUNDS).find_map(|round| self.settle(self.fixed.clone(), round, may_repeat, dice));
        let pins = jointly.or_else(|| {
            let shared = self
                .parts
                .iter()
                .flat_map(|part| &part.keys)
                .filter(|(level, _)| *level == Level::Exercise);
            self.settle(shared.map(|key| (*key, None)).collect(), 0, may_repeat, dice)
        });
        pins.into_iter().flatten().filter_map(|(key, value)| Some((key, value?))).collect()
    }

    /// Lets the parts choose in turn, from the `leader` on.
    fn settle(
        &self,
        mut pins: Pins,
        leader: usize,
        may_repeat: bool,
        dice: &mut Dice,
    ) -> Option<Pins> {
        for part in self.parts.iter().cycle().skip(leader % self.parts.len()).take(self.parts.len())
        {
            let moved = part.keys.iter().any(|key| matches!(pins.get(key), Some(Some(_))));
            let attempts = if moved { part.attempts.min(ATTEMPTS.0) } else { part.attempts };
            let found = part.find(&pins, attempts, may_repeat, dice);
            let found = found.or_else(|| (!moved || part.fits(&pins, &[])).then(Vec::new))?;
            for key in &part.keys {
                pins.entry(*key).or_insert_with(|| {
                    found.iter().find(|(name, _)| *name == key.1).map(|(_, value)| value.clone())
                });
            }
        }
        Some(pins)
    }
}

impl Part {
    fn new(problem: &Problem, original: &Verified, keys: Vec<(Level, &'static str)>) -> Self {
        let mut saved = saved::save("", original);
        // The sheet may have swayed the argument, and a proposal is solved on its own.
        let alone = solve(problem, &Default::default()).ok();
        let shape = Shape::of(alone.as_ref().unwrap_or(original.solution()));
        let attempts = (EFFORT / shape.rows).clamp(ATTEMPTS.0, ATTEMPTS.1);
        Self { original: original.clone(), given: saved["given"].take(), shape, keys, attempts }
    }

    fn kind(&self) -> &'static Kind {
        self.original.solution().kind()
    }

    /// New values for the keys that are not pinned.
    fn find(
        &self,
        pins: &Pins,
        attempts: usize,
        may_repeat: bool,
        dice: &mut Dice,
    ) -> Option<Vec<(&'static str, Typed)>> {
        // Where there are few candidates, most are proposed many times.
        let mut tried = HashSet::new();
        for _ in 0..attempts {
            let mut proposed = propose(self.original.solution(), dice);
            proposed.retain(|(name, _)| {
                self.keys.iter().any(|key| key.1 == *name && !pins.contains_key(key))
            });
            if proposed.is_empty() {
                return None;
            }
            proposed.retain(|(name, value)| value.to_json() != self.given[name]);
            let key: Vec<_> = proposed.iter().map(|(name, it)| (*name, it.to_json())).collect();
            if (may_repeat || !key.is_empty()) && tried.insert(key) && self.fits(pins, &proposed) {
                return Some(proposed);
            }
        }
        None
    }

    fn fits(&self, pins: &Pins, proposed: &[(&'static str, Typed)]) -> bool {
        let mut given = self.given.clone();
        let pinned = self.keys.iter().filter_map(|key| Some((key.1, pins.get(key)?.as_ref()?)));
        for (name, value) in pinned.chain(proposed.iter().map(|(name, value)| (*name, value))) {
            given[name] = value.to_json();
        }
        let problem = saved::read_problem(self.kind(), &given).ok();
        let problem = problem.filter(|problem| self.shape.admits_given(problem, &given));
        let solution = problem.and_then(|problem| solve(&problem, &Default::default()).ok());
        solution.is_some_and(|solution| self.shape.admits(&Shape::of(&solution)))
    }
}
