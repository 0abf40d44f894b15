//! Roots, factorisation and irreducibility.

mod brute_force;
mod methods;
mod planted;
mod reach;

use serde_json::Value;

use crate::algebra::{Poly, Ring};
use crate::notation::{Printer, Scope, read_ring};
use crate::solve::factoring::{factorisation, irreducibility};

fn ring(name: &str) -> Ring {
    read_ring(name).unwrap()
}

fn read(ring: &Ring, text: &str) -> Poly {
    Scope::of(ring).read(text).unwrap()
}

fn print(ring: &Ring, f: &Poly) -> String {
    Printer::canonical(ring).poly(f)
}

fn keys(kind: &str, ring: &str, f: &str) -> String {
    format!("kind = '{kind}'\nring = '{ring}'\nf = '{f}'\n")
}

/// The factors with their powers, from a proof that has been checked.
fn factors(ring: &Ring, f: &Poly) -> Vec<(Poly, usize)> {
    let proof = factorisation(ring, f).unwrap();
    proof.check(ring, f).unwrap_or_else(|fault| panic!("{}: {fault}", print(ring, f)));
    proof.factors.into_iter().map(|part| (part.factor, part.power)).collect()
}

fn is_irreducible(ring: &Ring, f: &Poly) -> bool {
    let proof = irreducibility(ring, f);
    proof.check(ring, f).unwrap_or_else(|fault| panic!("{}: {fault}", print(ring, f)));
    proof.is_irreducible()
}

/// Every `rule` in a saved solution, outermost first.
fn rules(saved: &Value) -> Vec<&str> {
    match saved {
        Value::Object(fields) => {
            let own = fields.get("rule").and_then(Value::as_str);
            own.into_iter().chain(fields.values().flat_map(rules)).collect()
        }
        Value::Array(items) => items.iter().flat_map(rules).collect(),
        _ => Vec::new(),
    }
}

/// The course is what the checker is tampered with, so it must leave out no step.
#[test]
fn the_course_uses_every_rule() {
    let course = Value::from(crate::testing::course_traces("factoring"));
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/templates/steps/factoring");
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let rule = path.file_stem().unwrap().to_str().unwrap();
        assert!(rules(&course).contains(&rule), "no exercise uses `{rule}`");
    }
}
