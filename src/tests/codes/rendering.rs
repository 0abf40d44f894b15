//! Solutions are rendered on every path, and the course takes each path at least once.

use rand::SeedableRng;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;
use serde_json::{Value, json};

use super::decoding::{damaged, small_codes};
use super::{listed, with};
use crate::testing::{course_traces, markdown, solved};

fn toml(kind: &str, keys: &Value) -> String {
    let lines = keys.as_object().unwrap().iter().map(|(key, value)| format!("{key} = {value}\n"));
    format!("kind = '{kind}'\n{}", lines.collect::<String>())
}

#[test]
fn a_message_comes_back_in_either_order_and_encoding() {
    small_codes().into_par_iter().enumerate().for_each(|(index, (keys, ..))| {
        let code = listed(&keys).0;
        let digits = ["ascending", "descending"][index % 2];
        solved(&toml("describe-code", &with(&keys, json!({ "digits": digits }))));
        let systematic = index % 3 > 0 && code.points().is_none();
        let keys = with(&keys, json!({ "digits": digits, "systematic": systematic }));
        let message: Vec<_> = (0..code.k).map(|i| ["1", "0", "1"][i % 3]).collect();
        let sent = solved(&toml("encode", &with(&keys, json!({ "message": message }))));
        let word = &sent["answer"]["codeword"];
        let received = solved(&toml("decode", &with(&keys, json!({ "word": word }))));
        assert_eq!(received["answer"]["message"], json!(message), "{keys}");
    });
}

#[test]
fn damaged_words_are_rendered_by_every_method() {
    small_codes().into_par_iter().enumerate().for_each(|(index, (keys, distance, methods))| {
        let (code, codewords) = listed(&keys);
        let mut dice = ChaCha8Rng::seed_from_u64(index as u64);
        for method in methods.split(' ') {
            let sent = codewords.choose(&mut dice).unwrap();
            let (word, mut erasures) = damaged(&mut dice, sent, code.symbols() as u64, distance);
            erasures.retain(|_| {
                !["power-table", "quadratic", "meggitt", "error-trapping"].contains(&method)
            });
            let more = json!({ "word": word, "erasures": erasures, "method": method });
            solved(&toml("decode", &with(&keys, more)));
        }
    });
}

#[test]
fn symbols_of_the_prime_field_are_numbers_in_every_notation() {
    for notation in ["power", "vector"] {
        let keys =
            "kind = 'encode'\ncode = 'bch'\nfield = 'Z_3[x]/<x^2 + 1>'\nt = 1\nmessage = '2011'";
        let text = markdown(&format!("{keys}\nnotation = '{notation}'"));
        assert!(text.contains("21002011") && text.contains("x^4 + x^3 + x + 2"), "{text}");
    }
}

#[test]
fn the_course_has_every_failure() {
    let course = json!(course_traces("codes")).to_string();
    let reasons = "too-many-erasures detected no-pattern first-syndrome-zero no-position no-pair \
        no-locator too-few-roots outside-alphabet inconsistent no-message";
    for reason in reasons.split_whitespace() {
        assert!(
            course.contains(&format!("\"reason\":\"{reason}\"")),
            "no exercise fails with {reason}"
        );
    }
}
