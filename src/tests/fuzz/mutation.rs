//! Ways to damage a saved solution.

use std::collections::BTreeMap;

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};
use rand_chacha::ChaCha8Rng;
use serde_json::{Value, json};

use super::givens::{FIELDS, pick, ring};

const NUMBERS: &str = "0¦1¦2¦3¦4¦-1¦1.5¦1e308¦63¦64¦4096¦65537¦4294967295¦4294967296¦\
    9223372036854775807¦9223372036854775808¦18446744073709551557¦18446744073709551615¦\
    18446744073709551616¦-9223372036854775808";
const TEXTS: &str = "¦0¦0¦1¦1¦-1¦2¦1/2¦1/0¦x¦-x¦2*x¦x + 1¦x^2¦alpha¦alpha*x¦i¦sqrt(2)¦?¦é¦\
    sqrt(2 + sqrt(2))*sqrt(2 - sqrt(2)) - sqrt(2)¦x^4096¦x^65536¦x^65536 + 1¦x^65537¦x^-1¦\
    x^18446744073709551616¦alpha^18446744073709551616¦2^64¦-2^63¦10^5000¦10^5000*x + 1¦2^3000000";

/// Every value of some solutions, by the key that it stands under.
pub(super) struct Grafts<'a>(BTreeMap<&'a str, Vec<&'a Value>>);

impl<'a> Grafts<'a> {
    pub(super) fn from(solutions: &'a [Value]) -> Self {
        let mut grafts = BTreeMap::<_, Vec<_>>::new();
        for place in solutions.iter().flat_map(places) {
            grafts.entry(place.key).or_default().push(place.value);
        }
        Self(grafts)
    }

    /// A value that probably has the right type, and so gets past reading to the checker.
    fn under(&self, key: &str, random: &mut ChaCha8Rng) -> Value {
        self.0.get(key).and_then(|values| values.choose(random).copied()).cloned().into()
    }
}

struct Place<'a> {
    pointer: String,
    /// For an item of a list, the list's key with no regard to the depth.
    key: &'a str,
    value: &'a Value,
}

fn places(solution: &Value) -> Vec<Place<'_>> {
    let mut found = vec![Place { pointer: String::new(), key: "solution", value: solution }];
    let mut next = 0;
    while let Some(Place { pointer, value, .. }) = found.get(next) {
        let (pointer, value) = (pointer.clone(), *value);
        let items = value.as_array().into_iter().flatten().enumerate();
        let fields = value.as_object().into_iter().flatten();
        let place =
            |step: String, key, value| Place { pointer: pointer.clone() + &step, key, value };
        found.extend(items.map(|(index, item)| {
            place(format!("/{index}"), item["rule"].as_str().unwrap_or("item"), item)
        }));
        found.extend(fields.map(|(key, field)| place(format!("/{key}"), key, field)));
        next += 1;
    }
    found
}

pub(super) fn mutate(solution: &mut Value, grafts: &Grafts, random: &mut ChaCha8Rng) {
    let original = solution.clone();
    let places = places(&original);
    // Choosing the key first keeps long lists from drawing every blow.
    let mut keys: Vec<_> = places.iter().map(|place| place.key).collect();
    keys.sort_unstable();
    keys.dedup();
    let key = *keys.choose(random).unwrap();
    let alike: Vec<_> = places.iter().filter(|place| place.key == key).collect();
    let Place { pointer, value, .. } = alike.choose(random).unwrap();
    let changed = match random.random_range(0..12) {
        0 => [json!(null), json!(true), json!([]), json!({}), json!(0), json!("0"), json!([[]])]
            .choose(random)
            .cloned()
            .into(),
        1 => places.choose(random).unwrap().value.clone(),
        2 => alike.choose(random).unwrap().value.clone(),
        3..=5 => grafts.under(key, random),
        _ => distorted(key, value, random),
    };
    // A change that is made in every copy survives the first comparisons.
    let everywhere = random.random_bool(0.5);
    for place in &places {
        let is_copy = everywhere && place.value == *value && random.random_bool(0.95);
        if let Some(target) = solution.pointer_mut(&place.pointer)
            && (is_copy || place.pointer == *pointer)
        {
            *target = changed.clone();
        }
    }
}

/// Another value of the same JSON type.
fn distorted(key: &str, value: &Value, random: &mut ChaCha8Rng) -> Value {
    match value {
        Value::Null | Value::Number(_) => serde_json::from_str(pick(random, NUMBERS)).unwrap(),
        Value::Bool(flag) => json!(!flag),
        Value::String(_) if key == "ring" => json!(ring(random)),
        Value::String(_) if key == "field" => json!(pick(random, FIELDS)),
        Value::String(text) => match random.random_range(0..20) {
            0 => json!(format!("{}{text}{}", "(1*".repeat(250), ")".repeat(250))),
            1..=3 => json!(format!("({text})*({})", pick(random, TEXTS))),
            _ => json!(pick(random, TEXTS)),
        },
        Value::Array(items) => {
            let (mut items, at) = (items.clone(), random.random_range(0..=items.len()));
            match random.random_range(0..6) {
                0 => items.clear(),
                1 => items.truncate(at),
                2 => drop(items.drain(..at)),
                3 => items.extend_from_within(at.saturating_sub(1)..),
                4 => items.reverse(),
                _ => items.shuffle(random),
            }
            items.into()
        }
        Value::Object(fields) => {
            let names: Vec<_> = fields.keys().collect();
            let Some(&name) = names.choose(random) else { return json!({ "rule": "over" }) };
            let mut changed = value.clone();
            if random.random_bool(0.8) {
                changed.as_object_mut().unwrap().shift_remove(name);
            } else if value.to_string().len() < 500 {
                for _ in 0..random.random_range(1..130) {
                    let inner = std::mem::replace(&mut changed, value.clone());
                    changed[name] = inner;
                }
            }
            changed
        }
    }
}
