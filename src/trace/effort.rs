//! Prices a step in pencil work. Solvers choose the cheapest argument by it, and `variants` keeps
//! a class's exercises equally hard.
//!
//! It reads the saved form of a step, so a new kind of step has a price from the start.

use std::collections::HashSet;

use serde::Serialize;
use serde_json::Value;

use crate::algebra::{Field, Ring};
use crate::notation::canonically;

/// Recalling a theorem or a method, which is paid once however often it is used.
const RULE: u64 = 6;
/// Starting a step, or a row of a table.
const ROW: u64 = 2;
/// Writing down a value that was worked out before.
const COPY: u64 = 1;
/// What a fraction costs beyond its digits.
const FRACTION: u64 = 3;
/// The keys that say where the work is done, and hold none of it.
const SETTING: [&str; 3] = ["ring", "field", "to"];

/// The work in a step whose values lie in `ring`. The unit is about one operation on single digits.
pub(crate) fn effort(ring: &Ring, step: &impl Serialize) -> u64 {
    let saved = canonically(ring, || serde_json::to_value(step));
    effort_after(&saved.expect("a trace is made of strings, numbers and lists"), &Value::Null)
}

/// The work in this many products of field elements, each multiplied out and reduced.
pub(crate) fn products(field: Field, count: usize) -> u64 {
    (count * field.degree().pow(2)) as u64 * ROW
}

/// The work in a saved step, with nothing for any step inside it that `shown` holds too.
pub(crate) fn effort_after(saved: &Value, shown: &Value) -> u64 {
    let mut page = Page::default();
    page.price(shown);
    // Only whole steps are taken over, or the price would depend on values that agree by chance.
    Page { steps: page.steps, ..Page::default() }.price(saved)
}

/// What has been written so far.
#[derive(Default)]
struct Page<'a> {
    steps: HashSet<&'a Value>,
    rules: HashSet<&'a str>,
    values: HashSet<&'a str>,
}

impl<'a> Page<'a> {
    fn price(&mut self, value: &'a Value) -> u64 {
        match value {
            Value::Null | Value::Bool(_) => 0,
            Value::Number(number) => working_out(&number.to_string()),
            Value::String(text) if self.values.insert(text) => working_out(text),
            Value::String(_) => COPY,
            Value::Array(items) => items.iter().map(|item| self.price(item)).sum(),
            Value::Object(fields) => {
                let rule = fields.get("rule").and_then(Value::as_str);
                let recalling = match rule {
                    // A change of ring is no work of its own.
                    Some("over") => return self.price(&value["step"]),
                    Some(_) if !self.steps.insert(value) => return 0,
                    Some(rule) if self.rules.insert(rule) => RULE,
                    _ => 0,
                };
                let is_work = |key: &str| key != "rule" && !SETTING.contains(&key);
                let work = fields.iter().filter(|(key, _)| is_work(key));
                ROW + recalling + work.map(|(_, field)| self.price(field)).sum::<u64>()
            }
        }
    }
}

/// Each term costs one, and a number costs as a long multiplication does, by the square of its
/// length. An exponent only names a term.
fn working_out(value: &str) -> u64 {
    let (mut price, mut digits, mut is_exponent) = (1, 0, false);
    for byte in value.bytes() {
        if byte.is_ascii_digit() {
            digits += u64::from(!is_exponent);
            price += digits;
            continue;
        }
        (digits, is_exponent) = (0, byte == b'^');
        price += match byte {
            b'+' | b'-' => 1,
            b'/' => FRACTION,
            _ => 0,
        };
    }
    price
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::algebra::Domain;

    fn price(step: Value) -> u64 {
        effort(&Ring::constants(Domain::Integers), &step)
    }

    #[test]
    fn longer_numbers_more_terms_and_fractions_cost_more() {
        let values = ["x^100", "x + 2", "x^2 + 2*x + 2", "x^2 + 1/2*x + 2", "x^2 + 1234*x + 2"];
        assert!(values.map(|value| price(json!(value))).is_sorted_by(|a, b| a < b));
    }

    #[test]
    fn a_second_theorem_costs_more_than_a_second_use_of_the_first() {
        let with = |rule| price(json!([{"rule": "a", "f": "2"}, {"rule": rule, "f": "3"}]));
        assert!(with("b") > with("a"));
    }

    #[test]
    fn a_step_that_was_shown_costs_nothing() {
        let table = json!({"rule": "powers", "powers": ["1", "alpha", "alpha + 1"]});
        let step = json!({"rule": "order", "table": table, "order": 3});
        assert_eq!(effort_after(&step, &table), price(json!({"rule": "order", "order": 3})));
        assert_eq!(price(json!([table, table])), price(table));
    }
}
