//! Shared by the unit tests.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use rand::seq::{IndexedRandom, IteratorRandom};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::Value;

use crate::verify::saved;
use crate::{Edition, Format, Renderer, Sheet};

/// The saved solutions of the course's sheets whose file names contain `group`.
pub(crate) fn course_traces(group: &str) -> Vec<Value> {
    course_sheets(group).iter().flat_map(traces).collect()
}

pub(crate) fn course_sheets(group: &str) -> Vec<Sheet> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("exercises");
    let mut paths: Vec<_> =
        std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.file_name().unwrap().to_string_lossy().contains(group));
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "toml"));
    paths.sort();
    paths.iter().map(|path| Sheet::load(path).unwrap_or_else(|error| panic!("{error}"))).collect()
}

fn traces(sheet: &Sheet) -> Vec<Value> {
    let solved = sheet.solve().unwrap_or_else(|error| panic!("{error}"));
    let json = Renderer::new().render(&solved, Format::Json, Edition::Solutions).unwrap();
    serde_json::from_str::<Value>(&json).unwrap()["solutions"].as_array().unwrap().clone()
}

fn exercise(keys: &str) -> Result<Sheet, crate::Error> {
    Sheet::parse(&format!("[[exercise]]\n{keys}"))
}

/// Solves the exercise with these TOML keys, checks its saved trace, and renders it at every level
/// of detail. Returns the saved solution.
pub(crate) fn solved(keys: &str) -> Value {
    let sheet = exercise(keys).unwrap_or_else(|error| panic!("{error}"));
    let saved = traces(&sheet).remove(0);
    if let Err(fault) = saved::restore(&saved) {
        panic!("{keys}\nthe saved trace is rejected: {fault}");
    }
    for detail in ["brief", "normal", "full"] {
        let markdown = markdown(&format!("detail = \"{detail}\"\n{keys}"));
        if let Some(slip) = ["+ -", "- -", "--1", "^1 ", "^{1}", " 1x", "$1x", "$$$"]
            .iter()
            .find(|slip| markdown.contains(**slip))
        {
            panic!("{keys}\nthe solution prints `{slip}`:\n{markdown}");
        }
    }
    saved
}

pub(crate) fn markdown(keys: &str) -> String {
    let solved = exercise(keys).and_then(|sheet| sheet.solve());
    let rendered = solved
        .and_then(|solved| Renderer::new().render(&solved, Format::Markdown, Edition::Solutions));
    rendered.unwrap_or_else(|error| panic!("{keys}\n{error}"))
}

/// The message for an exercise that must be refused.
pub(crate) fn refusal(keys: &str) -> String {
    match exercise(keys).and_then(|sheet| sheet.solve()) {
        Ok(_) => panic!("{keys}\nwas not refused"),
        Err(error) => error.to_string(),
    }
}

/// Up to `most` fragments, each from one of the lists, whose fragments `¦` parts.
pub(crate) fn jumble(random: &mut impl RngExt, lists: &[&str], most: usize) -> String {
    let count = random.random_range(1..=most);
    let fragment = |_| lists.choose(random).unwrap().split('¦').choose(random).unwrap();
    (0..count).map(fragment).collect()
}

/// Checks seeded texts, and names any on which the check panics. The check says whether the text
/// was accepted, and some must be. `WORKINGS_FUZZ=100` makes the run a hundred times as long.
pub(crate) fn fuzz(
    runs: u64,
    text: impl Fn(&mut ChaCha8Rng) -> String,
    check: impl Fn(&str, &mut ChaCha8Rng) -> bool,
) {
    let runs = runs * std::env::var("WORKINGS_FUZZ").map_or(1, |factor| factor.parse().unwrap());
    let accepted = |seed: &u64| {
        let mut random = ChaCha8Rng::seed_from_u64(*seed);
        let text = text(&mut random);
        catch_unwind(AssertUnwindSafe(|| check(&text, &mut random)))
            .unwrap_or_else(|_| panic!("seed {seed} fails on {text:?}"))
    };
    assert!((0..runs).filter(accepted).count() as u64 > runs / 100, "too few texts are accepted");
}
