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

#[test]
fn monic_factors_of_a_primitive_polynomial_keep_its_leading_coefficient() {
    let text = crate::testing::markdown("kind = 'factor'\nring = 'R[x]'\nf = '4x^3 - 6x'");
    assert!(text.contains(r"g(x) = 2x\bigl(x - \frac{\sqrt{6}}{2}\bigr)"), "{text}");
}
