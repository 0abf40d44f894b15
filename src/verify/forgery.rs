//! Traces that agree with themselves throughout, but would prove a false answer or exhaust memory.

use serde_json::{Value, json};

use super::Fault;
use super::saved::restore;
use crate::testing::solved;

fn rejection(forged: &Value) -> String {
    restore(forged).expect_err("the forgery is accepted").to_string()
}

#[test]
fn a_repeated_factor_cannot_be_split_by_another_form_of_its_root() {
    // This is 1, in a form whose square is 1 but which is not seen to be 1.
    let u = "1/2*sqrt(2)*sqrt(2 - sqrt(2))*sqrt(2 + sqrt(2))";
    let mut forged = solved("kind = 'factor'\nring = 'R[x]'\nf = '(x - 1)(x^2 - 1)'");
    let once = |factor: &str| json!({ "factor": factor, "power": 1 });
    let [root, minus, plus] = ["x - 1", &format!("x - {u}"), &format!("x + {u}")].map(once);
    let working = &mut forged["steps"][0]["working"]["step"];
    working["splits"].as_array_mut().unwrap().truncate(1);
    working["splits"].as_array_mut().unwrap().push(json!({
        "rule": "split",
        "whole": "x^2 - 1",
        "reason": { "rule": "difference-of-squares", "multiple": "1", "a": "x", "b": u },
        "unit": "1",
        "parts": [minus, plus],
    }));
    let factors = json!([root, minus, plus]);
    working["pieces"] = factors.clone();
    forged["steps"][0]["factors"] = factors.clone();
    forged["answer"]["factors"] = factors;
    assert!(rejection(&forged).contains("two of the factors are equal"), "{}", rejection(&forged));
}

#[test]
fn a_weak_bound_on_the_distance_cannot_excuse_a_failure_to_decode() {
    let (generator, word) = ("(x^61 + 1)/(x + 1)", "1".repeat(20) + &"0".repeat(41));
    let mut forged = solved(&format!(
        "kind = 'decode'\ncode = 'polynomial'\nfield = 'Z_2'\ngenerator = '{generator}'\nword = '{word}'\nmethod = 'syndrome'"
    ));
    assert_eq!(forged["answer"]["decoded"], true);
    forged["answer"] =
        json!({ "decoded": false, "codeword": null, "message": null, "errors": null });
    forged["steps"][0]["outcome"] = json!({ "rule": "undecodable", "reason": "no-pattern" });
    // The search for light codewords by halves reaches weight 7 at this length.
    let decoder = &mut forged["steps"][0]["decoder"];
    decoder["distance"]["argument"] = json!({ "rule": "no-lighter-multiple" });
    decoder["distance"]["lower"] = json!(8);
    decoder["distance"]["corrects"] = json!(3);
    decoder["capacity"] = json!(3);
    decoder["matching"]["error"] = Value::Null;
    assert!(rejection(&forged).contains("few enough to weigh"), "{}", rejection(&forged));
}

#[test]
fn short_texts_for_long_polynomials_cannot_fill_the_memory() {
    let mut forged = solved("kind = 'irreducibles'\nring = 'Z_2[x]'\ndegree = 1");
    forged["steps"][0]["polynomials"] = vec!["x^65536 + 1"; 10].into();
    let verdict = crate::algebra::budget::capped(10_000_000, || restore(&forged));
    assert!(matches!(verdict, Err(Fault::PastLimit)));
}

#[test]
fn givens_past_the_reading_allowance_are_past_a_limit_and_not_false() {
    let mut forged = solved("kind = 'gcd'\nring = 'Q[x]'\nf = 'x'\ng = 'x + 1'");
    forged["given"]["f"] = "(x + 2)^4096".into();
    let verdict = crate::algebra::budget::capped(1_000_000, || restore(&forged));
    assert!(matches!(verdict, Err(Fault::PastLimit)));
}

#[test]
fn a_proof_that_the_modulus_factors_cannot_make_every_element_a_unit() {
    let ring = "ring = 'Q[x]/<x^2 - x>'";
    let mut forged = solved(&format!("kind = 'units'\n{ring}"));
    let reducible = solved(&format!("kind = 'is-field'\n{ring}"));
    forged["steps"][0]["irreducibility"] = reducible["steps"][0]["irreducibility"].clone();
    assert!(rejection(&forged).contains("not irreducible"), "{}", rejection(&forged));
}

#[test]
fn a_rejection_gives_the_two_values_that_disagree() {
    let mut forged = solved("kind = 'gcd'\nring = 'Z'\nf = 84\ng = 54");
    forged["steps"][0]["euclid"]["rounds"][0]["division"]["remainder"] = "31".into();
    assert!(
        rejection(&forged).ends_with("not the dividend (`85` is not `84`)"),
        "{}",
        rejection(&forged)
    );

    let mut forged = solved("kind = 'elements'\nring = 'Z_2[t]/<t^2>'\ntables = true");
    forged["steps"][0]["tables"]["products"][2][3] = "1".into();
    assert!(
        rejection(&forged).ends_with("row 3: an entry is wrong (`1` is not `t`)"),
        "{}",
        rejection(&forged)
    );
}
