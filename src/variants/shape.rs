//! What a variant must share with its original: degrees, method, outcome, length and the size of
//! its numbers.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::algebra::{Poly, Ring};
use crate::notation::Scope;
use crate::problem::{AnswerField, Hints, Kept, Problem};
use crate::solve::rings::euclid;
use crate::trace::Solution;
use crate::trace::effort::effort_after;
use crate::verify::saved;

/// Keys that name the setting, whose digits are not numbers to calculate with.
const SETTING: [&str; 4] = ["ring", "field", "to", "rule"];

/// A difference in effort that is less than one line of working.
const SLIGHT_EFFORT: u64 = 8;

#[derive(Debug)]
pub(super) struct Shape {
    degrees: Vec<Option<usize>>,
    given_digits: Digits,
    outcome: Vec<Value>,
    rules: BTreeSet<String>,
    steps: usize,
    /// The steps, with the rows of their tables.
    pub(super) rows: usize,
    digits: Digits,
    effort: u64,
    trivial: BTreeSet<String>,
    /// For each pair of moduli, whether they are coprime.
    coprime: Vec<bool>,
}

/// The longest integer, and the longest denominator. In a finite ring both are 0.
#[derive(Clone, Copy, Debug, Default)]
struct Digits([usize; 2]);

impl Digits {
    fn of(ring: &Ring, value: &Value) -> Self {
        let mut digits = Self::default();
        if !ring.domain.is_finite() {
            digits.measure(value);
            digits.0[0] = digits.0[0].max(1);
        }
        digits
    }

    fn measure(&mut self, value: &Value) {
        match value {
            Value::String(text) => {
                let (mut before, mut run) = (b' ', 0);
                for byte in text.bytes() {
                    (before, run) =
                        if byte.is_ascii_digit() { (before, run + 1) } else { (byte, 0) };
                    let longest = &mut self.0[usize::from(before == b'/')];
                    *longest = if before == b'^' { *longest } else { run.max(*longest) };
                }
            }
            Value::Array(items) => items.iter().for_each(|item| self.measure(item)),
            Value::Object(fields) => {
                fields
                    .iter()
                    .filter(|(key, _)| !SETTING.contains(&key.as_str()))
                    .for_each(|(_, field)| self.measure(field));
            }
            Value::Null | Value::Bool(_) | Value::Number(_) => {}
        }
    }

    fn within(self, other: Self) -> bool {
        self.0[0] <= other.0[0] && self.0[1] <= other.0[1]
    }
}

impl Shape {
    pub(super) fn of(solution: &Solution) -> Self {
        let (ring, saved) = (&solution.ring(), saved::describe("", solution));
        let (scope, hints) = (Scope::of(ring), solution.given_hints());
        let kept = |field: &AnswerField| outcome(&scope, field.kept, &saved["answer"][field.name]);
        let mut shape = Self {
            degrees: degrees(&hints),
            given_digits: Digits::of(ring, &saved["given"]),
            outcome: solution.kind().answer.iter().map(kept).collect(),
            rules: BTreeSet::new(),
            steps: 0,
            rows: 0,
            digits: Digits::of(ring, &saved["steps"]),
            effort: effort_after(&saved["steps"], &Value::Null),
            trivial: trivialities(&saved, &hints),
            coprime: coprime_pairs(ring, &hints.moduli),
        };
        shape.count(&saved["steps"]);
        shape
    }

    fn count(&mut self, value: &Value) {
        match value {
            Value::Array(items) => items.iter().for_each(|item| self.count(item)),
            Value::Object(fields) => {
                self.rows += 1;
                if let Some(rule) = fields.get("rule").and_then(Value::as_str) {
                    self.steps += 1;
                    self.rules.insert(rule.to_owned());
                }
                fields.values().for_each(|field| self.count(field));
            }
            Value::Null | Value::Bool(_) | Value::Number(_) | Value::String(_) => {}
        }
    }

    /// The part of [`admits`](Self::admits) that can be told before solving.
    pub(super) fn admits_given(&self, problem: &Problem, keys: &Value) -> bool {
        Digits::of(&problem.ring(), keys).within(self.given_digits)
            && degrees(&problem.hints()) == self.degrees
    }

    pub(super) fn admits(&self, variant: &Self) -> bool {
        variant.degrees == self.degrees
            && variant.given_digits.within(self.given_digits)
            && variant.outcome == self.outcome
            && variant.rules == self.rules
            && variant.steps.abs_diff(self.steps) <= self.steps / 5
            && variant.rows.abs_diff(self.rows) <= (self.rows / 4).max(2)
            && variant.digits.within(self.digits)
            && variant.effort.abs_diff(self.effort) <= self.effort / 3 + SLIGHT_EFFORT
            && variant.trivial.is_subset(&self.trivial)
            && variant.coprime == self.coprime
    }
}

/// What takes the work out of an exercise: a given that is 0, 1, alpha or one symbol over and over,
/// a polynomial of one term, and an order or a count of 1.
fn trivialities(saved: &Value, hints: &Hints) -> BTreeSet<String> {
    let is_plain = |value: &Value| match value {
        Value::String(text) => {
            ["1", "-1", "alpha"].contains(&text.as_str()) || text.bytes().all(|digit| digit == b'0')
        }
        Value::Array(items) => items.len() > 1 && items.iter().all(|item| *item == items[0]),
        _ => false,
    };
    let fields = |part: &str| saved[part].as_object().into_iter().flatten();
    let givens = fields("given").filter(|(_, value)| is_plain(value)).map(|(key, _)| key.clone());
    let counts = fields("answer")
        .filter(|(_, value)| **value == 0 || **value == 1)
        .map(|(key, _)| key.clone());
    let operands = hints.operands.iter().map(|(_, value)| value).chain(&hints.moduli).enumerate();
    let monomials = operands.filter(|(_, value)| {
        value.len() > 2 && value.weight() == 1
            || value.len() == 2 && value.weight() == 1 && hints.is_arithmetic
    });
    givens.chain(counts).chain(monomials.map(|(at, _)| at.to_string())).collect()
}

fn coprime_pairs(ring: &Ring, moduli: &[Poly]) -> Vec<bool> {
    let pairs = (0..moduli.len())
        .flat_map(|second| (0..second).map(move |first| (&moduli[first], &moduli[second])));
    pairs.filter(|_| ring.is_euclidean()).map(|(a, b)| euclid(ring, a, b).gcd.is_one()).collect()
}

fn degree(scope: &Scope, text: &str) -> Value {
    json!(scope.read(text).ok().and_then(|value| value.degree()))
}

/// The degrees of the polynomials among the givens. A word's length is the code's to fix.
fn degrees(hints: &Hints) -> Vec<Option<usize>> {
    let operands = hints.operands.iter().map(|(_, value)| value);
    operands.chain(&hints.moduli).map(Poly::degree).collect()
}

/// Whether a value needs i, and else whether it needs a square root.
fn irrationals(scope: &Scope, text: &str) -> Option<&'static str> {
    let has_them = scope.ring.domain.has_radicals();
    ["i", "sqrt"].into_iter().find(|sign| has_them && text.contains(sign))
}

/// What kind of answer it is, with the values that may change taken out.
fn outcome(scope: &Scope, kept: Kept, value: &Value) -> Value {
    match value {
        Value::String(text) => match kept {
            Kept::Irrationals => json!(irrationals(scope, text)),
            Kept::Degrees => json!([degree(scope, text), irrationals(scope, text)]),
            Kept::DegreeAndWhetherOne => json!([degree(scope, text), text == "1"]),
            Kept::WhetherZero => json!(text == "0"),
            Kept::WhetherOne => json!(text == "1"),
        },
        Value::Number(_) if kept != Kept::Degrees => json!(""),
        Value::Number(_) | Value::Null | Value::Bool(_) => value.clone(),
        Value::Array(items) => {
            let mut items: Vec<_> = items.iter().map(|item| outcome(scope, kept, item)).collect();
            items.sort_by_cached_key(Value::to_string);
            items.into()
        }
        Value::Object(fields) => fields.values().map(|field| outcome(scope, kept, field)).collect(),
    }
}
