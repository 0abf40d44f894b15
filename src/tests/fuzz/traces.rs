//! A damaged trace is rejected, unless it still proves the true answer.

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;
use serde_json::{Value, json};

use super::mutation::{Grafts, mutate};
use super::{WORK, givens};
use crate::algebra::budget;
use crate::problem::Kind;
use crate::sheet::solve_and_verify;
use crate::testing::{course_traces, fuzz};
use crate::verify::saved;
use crate::{Sheet, verify_trace};

/// Longer solutions repeat the rules of shorter ones, and are slow to copy.
const LONGEST: usize = 12_000;

fn degenerate_solution(random: &mut ChaCha8Rng) -> Option<Value> {
    let solved = budget::capped(WORK / 10, || Sheet::parse(&givens::exercise(random))?.solve());
    let solution = saved::save("1", solved.ok()?.tasks().next()?.1?);
    (solution.to_string().len() <= LONGEST).then_some(solution)
}

fn damaged(course: &[Value], grafts: &Grafts, random: &mut ChaCha8Rng) -> String {
    let degenerate = random.random_bool(0.5).then(|| degenerate_solution(random)).flatten();
    let mut solution = degenerate.unwrap_or_else(|| course.choose(random).unwrap().clone());
    for _ in 0..*[1, 1, 1, 2, 3].choose(random).unwrap() {
        mutate(&mut solution, grafts, random);
    }
    let mut text = json!({ "version": saved::VERSION, "solutions": [solution] }).to_string();
    if random.random_bool(0.02) {
        text.truncate(text.floor_char_boundary(random.random_range(0..text.len())));
    }
    text
}

fn assert_true_answer(text: &str) {
    let solution = &serde_json::from_str::<Value>(text).unwrap()["solutions"][0];
    let kind = Kind::named(solution["kind"].as_str().unwrap()).unwrap();
    let problem = saved::read_problem(kind, &solution["given"]).ok();
    if let Some(verified) =
        problem.and_then(|problem| solve_and_verify(&problem, &Default::default()).ok())
    {
        assert_eq!(saved::answer(&verified), solution["answer"], "another answer is proved");
    }
}

#[test]
fn a_damaged_trace_is_rejected_or_still_true() {
    let mut course = course_traces("");
    course.retain(|solution| solution.to_string().len() <= LONGEST);
    let grafts = Grafts::from(&course);
    let check = |text: &str, _: &mut _| {
        let verdict = budget::capped(WORK, || verify_trace(text));
        verdict.map(|_| assert_true_answer(text)).map_err(|error| error.to_string()).is_ok()
    };
    fuzz(600, |random| damaged(&course, &grafts, random), check);
}
