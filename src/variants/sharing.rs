//! Tells how many students share a question or an answer.

use std::collections::HashMap;

use rayon::prelude::*;
use serde_json::Value;

use super::Master;
use super::deck::{Deck, PLENTY};
use super::dice::Dice;
use crate::report::Diagnostic;
use crate::sheet::{Exercise, SolvedSheet};
use crate::verify::{Verified, saved};

/// How many of the texts are the same as another, and how many different ones there are.
fn repeats(texts: impl Iterator<Item = String>) -> (usize, usize) {
    let mut counts = HashMap::<_, usize>::new();
    texts.for_each(|text| *counts.entry(text).or_default() += 1);
    (counts.values().filter(|count| **count > 1).sum(), counts.len())
}

/// The part of an answer that is worth copying. A yes or a no is not, and nor is a constant factor.
fn substance(mut answer: Value) -> Option<Value> {
    answer
        .as_object_mut()?
        .retain(|key, value| key != "unit" && !value.is_boolean() && !value.is_null());
    Some(answer).filter(|answer| answer.as_object().is_some_and(|fields| !fields.is_empty()))
}

impl Master {
    /// A warning for each varied exercise that students of this class could copy from one another.
    pub(crate) fn sharing(&self, class: &[&SolvedSheet], is_dealt: bool) -> Vec<Diagnostic> {
        let exercises = &self.sheet.0.exercises;
        let warning = |(index, exercise): (usize, &Exercise)| {
            let (pattern, before) = (
                self.patterns[index].as_ref()?,
                exercises[..index].iter().map(|it| it.tasks.len()).sum(),
            );
            let own = |solved: &&SolvedSheet, part: fn(&Verified) -> Option<Value>| {
                let tasks = solved.tasks().skip(before).take(exercise.tasks.len());
                Some(tasks.filter_map(|(_, verified)| part(verified?)).collect::<Vec<_>>())
                    .filter(|parts| !parts.is_empty())
                    .map(|parts| Value::from(parts).to_string())
            };
            let (questions, dealt) = repeats(
                class
                    .iter()
                    .filter_map(|solved| own(solved, |verified| Some(saved::given(verified)))),
            );
            let (answers, _) =
                repeats(class.iter().filter_map(|solved| {
                    own(solved, |verified| substance(saved::answer(verified)))
                }));
            let wanted = class.len().min(PLENTY);
            let counted =
                || Deck::grown(Vec::new(), wanted, pattern, &mut Dice::new(0, &[])).shortage();
            let few = (questions > 0 && dealt < wanted)
                .then(|| self.decks[index].as_ref().and_then(Deck::shortage).or_else(counted))
                .flatten();
            let shared = format!(
                "{questions} of the {} students share their question with another, and {} their answer",
                class.len(),
                answers.max(questions)
            );
            let wider = "use a larger ring or degree, or set `vary = false` to keep it as it is";
            let (found, fix) = match few.map(|few| few.max(dealt)) {
                _ if questions.max(answers) == 0 => return None,
                Some(1) => {
                    ("only 1 variant was found, so every student has the same".to_owned(), wider)
                }
                Some(few) => (format!("only {few} variants were found, so {shared}"), wider),
                None if questions > 0 && !is_dealt => {
                    (shared, "give `--distinct` to deal each a different question")
                }
                None => (shared, wider),
            };
            let warning = Diagnostic::new(format!("exercise {}: {found}", exercise.id), fix);
            Some(
                warning
                    .at(&self.sheet.0.source, exercise.tasks[0].places.exercise.clone())
                    .into_warning(),
            )
        };
        exercises.par_iter().enumerate().filter_map(warning).collect()
    }
}
