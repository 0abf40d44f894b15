//! Tampers with the trace of every exercise in the course, and expects each change to be caught.

use rayon::prelude::*;
use serde_json::{Value, json};

use super::saved::restore;
use crate::testing;

/// In a longer list only the ends and the middle are altered, which keeps the test quick.
const LONG_LIST: usize = 6;

fn sampled(len: usize) -> Vec<usize> {
    if len <= LONG_LIST { (0..len).collect() } else { vec![0, 1, len / 2, len - 2, len - 1] }
}

/// Each way to change one value or drop one item, as a JSON pointer and what to put there.
fn alterations(value: &Value, pointer: &str, found: &mut Vec<(String, Value)>) {
    let mut change = |changed: Value| found.push((pointer.to_owned(), changed));
    match value {
        Value::Null => change(json!("1")),
        Value::Bool(flag) => change(json!(!flag)),
        Value::Number(number) => {
            change(number.as_u64().map_or(json!(0), |n| json!(n.wrapping_add(1))));
            change(if *value == json!(0) { json!(u32::MAX) } else { json!(0) });
        }
        Value::String(text) => {
            change(json!(plus_one(text)));
            change(json!(if text == "0" { "-1" } else { "0" }));
        }
        Value::Array(items) => {
            // To drop the only item of optional working is to leave that working out.
            let may_go = items.len() == 1 && super::optional_working::is_optional(pointer);
            for index in sampled(items.len()).into_iter().filter(|_| !may_go) {
                change([&items[..index], &items[index + 1..]].concat().into());
            }
            for index in sampled(items.len()) {
                alterations(&items[index], &format!("{pointer}/{index}"), found);
            }
        }
        Value::Object(fields) => {
            for (key, field) in fields {
                alterations(field, &format!("{pointer}/{key}"), found);
            }
        }
    }
}

/// Changes the constant term and keeps the spelling canonical, so that only the mathematics is wrong.
fn plus_one(text: &str) -> String {
    let (head, last) = text.rsplit_once(' ').map_or(("", text), |(head, last)| (head, last));
    match last.parse::<i64>() {
        Ok(1) if !head.is_empty() => head[..head.len() - 2].to_owned(),
        Ok(n) => format!("{head} {}", if n > 1 { n - 1 } else { n + 1 }).trim().to_owned(),
        Err(_) => format!("{text} + 1"),
    }
}

/// The changes to one saved solution that the checker lets through.
pub(crate) fn survivors(saved: &Value) -> Vec<String> {
    survivors_among(saved, |_| true)
}

fn survivors_among(saved: &Value, tried: impl Fn(&str) -> bool) -> Vec<String> {
    assert!(
        restore(saved).is_ok(),
        "{} does not verify as saved: {:?}",
        saved["id"],
        restore(saved).err()
    );
    let mut changes = Vec::new();
    alterations(&saved["steps"], "/steps", &mut changes);
    alterations(&saved["answer"], "/answer", &mut changes);
    // Two trial polynomials may give the same separator, and then either proves the step.
    changes.retain(|(pointer, value)| {
        tried(pointer) && !(pointer.ends_with("/trial") && value != "0")
    });
    let survives = |(pointer, value): (String, Value)| {
        let mut altered = saved.clone();
        *altered.pointer_mut(&pointer).unwrap() = value.clone();
        restore(&altered)
            .is_ok()
            .then(|| format!("{}: {pointer} = {:.80}", saved["id"], value.to_string()))
    };
    changes.into_par_iter().filter_map(survives).collect()
}

fn rejects_every_alteration(group: &str) {
    let saved = testing::course_traces(group);
    assert!(!saved.is_empty(), "the course has no sheet on {group}");
    let survivors: Vec<String> = saved.iter().flat_map(survivors).collect();
    assert!(survivors.is_empty(), "these changes went unnoticed:\n{}", survivors.join("\n"));
}

#[test]
fn altered_ring_proofs_are_rejected() {
    rejects_every_alteration("rings");
}

#[test]
fn altered_factoring_proofs_are_rejected() {
    rejects_every_alteration("factoring");
}

#[test]
fn altered_field_proofs_are_rejected() {
    rejects_every_alteration("fields");
}

#[test]
fn altered_proofs_on_linear_codes_are_rejected() {
    rejects_every_alteration("linear");
}

#[test]
fn altered_proofs_on_numbers_are_rejected() {
    rejects_every_alteration("numbers");
}

#[test]
fn altered_code_proofs_are_rejected() {
    // Many exercises start from the same code, whose set-up need be altered only once.
    let mut seen = std::collections::HashSet::new();
    for saved in testing::course_traces("codes") {
        let new = seen.insert(saved["steps"][0]["code"].to_string());
        let tried = |pointer: &str| new || !pointer.starts_with("/steps/0/code/");
        assert_eq!(survivors_among(&saved, tried), Vec::<String>::new(), "these went unnoticed");
    }
    assert!(!seen.is_empty(), "the course has no sheet on codes");
}

#[test]
fn a_proof_answers_only_its_own_problem() {
    let saved = testing::course_traces("");
    for (a, b) in saved.iter().flat_map(|a| saved.iter().map(move |b| (a, b))) {
        if a["kind"] == b["kind"] && a["answer"] != b["answer"] {
            let mut borrowed = b.clone();
            borrowed["given"] = a["given"].clone();
            assert!(restore(&borrowed).is_err(), "the proof of {} passes for {}", b["id"], a["id"]);
        }
    }
}
