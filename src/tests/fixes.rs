//! Every fix that a refusal suggests is carried out, and must give an exercise that is solved.

use std::collections::BTreeMap;

use crate::problem::{Entry, Keys, Kind, Place, Refusal, Setting};
use crate::solve::solve;

type Exercise = BTreeMap<String, String>;

/// How far apart the values lie in the source, so that a span tells which it is in.
const ROOM: usize = 1000;

/// The keys of `kind: key = value & key = value`, where the kind may be left out.
fn keys(text: &str) -> Exercise {
    let settings = text.replacen(": ", " & ", 1);
    let setting = |item: &str| {
        let (key, value) = item.split_once(" = ").unwrap_or(("kind", item));
        (key.to_owned(), value.trim_matches('"').to_owned())
    };
    settings.split(" & ").map(setting).collect()
}

fn refusal(exercise: &Exercise) -> Option<Refusal> {
    let setting = |(at, (key, value)): (usize, (&String, &String))| Setting {
        key: key.clone(),
        key_span: 0..0,
        entry: Entry::verbatim(value, at * ROOM),
    };
    let settings: Vec<_> = exercise.iter().enumerate().map(setting).collect();
    let mut reading = Keys::read(Kind::named(&exercise["kind"]).unwrap(), &[&settings]);
    match reading.problem {
        Some(problem) => solve(&problem, &Default::default()).err(),
        None => Some(reading.refusals.remove(0)),
    }
}

/// The exercise after each thing that the message quotes has been done to it.
fn mended(exercise: &Exercise, refusal: &Refusal) -> Vec<Exercise> {
    let kind = Kind::named(&exercise["kind"]).unwrap();
    let readings =
        refusal.cause.split_once("could mean").filter(|_| refusal.fix.contains("you mean"));
    let pieces: Vec<_> = readings.map_or(&*refusal.fix, |(_, both)| both).split('`').collect();
    let mend = |at: usize| {
        let (quote, mut exercise) = (pieces[at], exercise.clone());
        let mut set = |key: &str, value: &str| drop(exercise.insert(key.into(), value.into()));
        match &refusal.place {
            _ if pieces[at + 1].starts_with(" out") => drop(exercise.remove(quote)),
            _ if pieces[at - 1].ends_with("work in ") || quote.starts_with("Z_{") => {
                set("ring", quote)
            }
            _ if quote.starts_with("GF(") && !kind.takes("field") => set("ring", quote),
            _ if quote.contains(" = ") => exercise.extend(keys(quote)),
            _ if kind.methods.iter().any(|(name, _)| *name == quote) => set("method", quote),
            _ if Kind::named(quote).is_some() => set("kind", quote),
            _ if kind.takes(quote) => return None,
            Place::Key(key) => set(key, quote),
            Place::Span(span) => {
                let value = exercise.values_mut().nth(span.start / ROOM).unwrap();
                value.replace_range(span.start % ROOM..span.end % ROOM, quote);
            }
            Place::Exercise => return None,
        }
        Some(exercise)
    };
    (1..pieces.len()).step_by(2).filter_map(mend).collect()
}

#[test]
fn each_suggested_fix_works() {
    let mut faults = Vec::new();
    for line in include_str!("fixes.txt").lines().filter(|line| line.contains('¦')) {
        let columns: Vec<_> = line.split('¦').map(str::trim).collect();
        let exercise = keys(columns[0]);
        let Some(refused) = refusal(&exercise) else {
            faults.push(format!("{line}\n  is not refused"));
            continue;
        };
        let by_hand = |change: &&str| exercise.clone().into_iter().chain(keys(change)).collect();
        let mut fixed = mended(&exercise, &refused);
        fixed.extend(columns[2..].iter().map(by_hand));
        if !refused.cause.contains(columns[1]) || fixed.is_empty() {
            faults.push(format!("{line}\n  gets {refused:?}"));
        }
        for exercise in fixed {
            let again = refusal(&exercise).map(|again| again.cause);
            faults.extend(
                again.map(|cause| format!("{line}\n  {}\n  {exercise:?}: {cause}", refused.fix)),
            );
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
