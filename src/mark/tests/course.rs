//! Every computed exercise of the course, with answers made from the verified one.

use std::path::Path;

use serde_json::{Value, json};

use super::{marked, response};
use crate::mark::Verdict;
use crate::verify::saved;
use crate::{Sheet, SolvedSheet};

fn course() -> Vec<SolvedSheet> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("exercises");
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let sheets = paths.filter(|path| path.extension().is_some_and(|extension| extension == "toml"));
    sheets.map(|path| Sheet::load(path).unwrap().solve().unwrap()).collect()
}

/// An answer on one line, with each value as `spell` has it.
fn typed(value: &Value, spell: fn(&str) -> String) -> String {
    match value {
        Value::Null => "none".into(),
        Value::String(text) => spell(text),
        Value::Array(items) => {
            let items: Vec<_> = items.iter().map(|item| typed(item, spell)).collect();
            format!("[{}]", items.join(", "))
        }
        Value::Object(fields) => {
            let field = |(key, value)| format!("{key} = {}", typed(value, spell));
            fields.iter().map(field).collect::<Vec<_>>().join("; ")
        }
        Value::Bool(_) | Value::Number(_) => value.to_string(),
    }
}

/// The terms in the other order, and as they would be pasted from a page.
fn respelt(value: &str) -> String {
    let mut terms: Vec<_> = value.split(" + ").collect();
    if !value.contains('(') {
        terms.reverse();
    }
    terms.join("+").replace("alpha", "α").replace('*', " \\cdot ").replace('-', "−")
}

/// With its sets in the other order, and its fields too.
fn reordered(answer: &Value) -> Value {
    let field = |(key, value): (&String, &Value)| match value {
        Value::Array(items)
            if ![
                "codeword",
                "message",
                "powers",
                "syndrome",
                "weights",
                "distances",
                "standard-form",
                "orders",
                "polynomials",
                "zech",
                "sequence",
            ]
            .contains(&key.as_str()) =>
        {
            (key.clone(), items.iter().rev().cloned().collect())
        }
        _ => (key.clone(), value.clone()),
    };
    answer.as_object().unwrap().iter().rev().map(field).collect()
}

/// A value that differs, or `None` where there is nothing to alter.
fn altered(key: &str, value: &Value) -> Option<Value> {
    Some(match value {
        Value::Null => return None,
        Value::Bool(flag) => json!(!flag),
        Value::Number(n) => json!(n.as_u64()? + 1),
        // Adding 1 to an irreducible modulus may give another.
        Value::String(text) if key == "modulus" => json!(format!("({text})^2 + 2({text})")),
        Value::String(text) => json!(format!("{text} + 1")),
        Value::Array(items) if items.is_empty() && key == "supercodes" => return None,
        Value::Array(items) if items.is_empty() => {
            json!([if key == "factors" { "x" } else { "1" }])
        }
        Value::Array(items) if ["weights", "distances", "orders", "polynomials"].contains(&key) => {
            std::iter::once(altered(key, &items[0])?).chain(items[1..].iter().cloned()).collect()
        }
        // The first conjugate is the element itself, and may be left out.
        Value::Array(items) if key == "conjugates" && items.len() > 1 => {
            items[..items.len() - 1].iter().cloned().collect()
        }
        Value::Array(items) if key == "zech" => items.iter().rev().cloned().collect(),
        Value::Array(items) if key == "nearest" && items.len() == 1 => return None,
        Value::Array(items) if ["codeword", "message", "syndrome", "sequence"].contains(&key) => {
            let first = json!(if items[0] == "0" { "1" } else { "0" });
            std::iter::once(first).chain(items[1..].iter().cloned()).collect()
        }
        Value::Array(items) => items[1..].iter().cloned().collect(),
        Value::Object(_) => unreachable!("no field of an answer is a table"),
    })
}

/// Marks the answers that `make` gives for each exercise, and returns how many it has marked.
fn check(make: impl Fn(&Value) -> Option<String>, is_due: fn(&Verdict) -> bool) -> usize {
    let (mut count, mut failures) = (0, Vec::new());
    static COURSE: std::sync::LazyLock<Vec<SolvedSheet>> = std::sync::LazyLock::new(course);
    for solved in &*COURSE {
        let answers = solved.tasks().map(|(_, verified)| make(&saved::answer(verified?)));
        let responses = answers.map(|answer| response(&answer.unwrap_or_default(), ""));
        for mark in marked(solved, responses.collect()).marks {
            count += usize::from(!mark.response.is_blank());
            if !mark.response.is_blank() && !is_due(&mark.verdict) {
                let typed = mark.response.typed();
                failures.push(format!("{}: {typed:.200}: {:?}", mark.id, mark.verdict));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    count
}

#[test]
fn the_verified_answers_are_right() {
    let count = check(|answer| Some(typed(answer, str::to_owned)), |v| matches!(v, Verdict::Right));
    assert!(count > 100);
}

#[test]
fn they_are_right_in_another_order_and_spelling() {
    check(|answer| Some(typed(&reordered(answer), respelt)), |v| matches!(v, Verdict::Right));
}

#[test]
fn altering_any_field_makes_them_wrong() {
    let alter = |at: usize| {
        let make = |answer: &Value| {
            let (key, value) = answer.as_object()?.iter().nth(at)?;
            let mut answer = answer.clone();
            answer[key] = altered(key, value)?;
            Some(typed(&answer, str::to_owned))
        };
        check(make, |verdict| matches!(verdict, Verdict::Wrong(_)))
    };
    assert!((0..6).map(alter).sum::<usize>() > 150);
}
