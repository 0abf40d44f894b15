//! Systems of congruences, by substitution or by the formula.

use super::congruence::congruence;
use super::{bezout, division, plain_division};
use crate::algebra::{Poly, Ring};
use crate::problem::Refusal;
use crate::problem::rings::{self as given, CrtMethod};
use crate::solve::Solve;
use crate::trace::rings::{Crt, Formula, FormulaTerm, Merged, Substitution};

impl Solve for Crt {
    fn solve(given: &given::Crt) -> Result<Self, Refusal> {
        Ok(match given.method.unwrap_or(CrtMethod::Substitution) {
            CrtMethod::Substitution => substitution(given),
            CrtMethod::Formula => Self::Formula(formula(given)),
        })
    }
}

fn substitution(given::Crt { ring, residues, moduli, .. }: &given::Crt) -> Crt {
    let start = plain_division(ring, &residues[0], &ring.normalise(&moduli[0]));
    let mut so_far =
        Some(Merged { solution: start.remainder.clone(), modulus: start.divisor.clone() });
    let mut substitutions = Vec::new();
    for (residue, next_modulus) in residues.iter().zip(moduli).skip(1) {
        let Some(Merged { solution, modulus }) = so_far else { break };
        let congruence = congruence(ring, &modulus, &(residue - &solution), next_modulus, None);
        so_far = congruence.solution().map(|(k, step)| Merged {
            solution: solution + &modulus * k,
            modulus: &modulus * step,
        });
        substitutions.push(Substitution { congruence, merged: so_far.clone() });
    }
    Crt::Substitution { start, substitutions }
}

fn formula(given::Crt { ring, residues, moduli, .. }: &given::Crt) -> Formula {
    let parts = coprime_parts(ring, moduli);
    let product = Poly::product(ring.domain, &parts);
    let term = |(index, part): (usize, &Poly)| {
        let bezout = bezout(ring, &exactly(ring, &product, part), part, None);
        FormulaTerm { index, value: &residues[index] * &bezout.euclid.f * &bezout.p, bezout }
    };
    let terms: Vec<_> =
        parts.iter().enumerate().filter(|(_, part)| !part.is_one()).map(term).collect();
    let reduction =
        division(ring, &terms.iter().fold(ring.zero(), |sum, term| sum + &term.value), &product);
    let weakened = (0..parts.len()).filter(|&index| parts[index] != ring.normalise(&moduli[index]));
    let trials = weakened
        .map(|index| {
            plain_division(ring, &(&reduction.remainder - &residues[index]), &moduli[index])
        })
        .collect();
    Formula { parts, terms, reduction, trials }
}

fn exactly(ring: &Ring, dividend: &Poly, divisor: &Poly) -> Poly {
    plain_division(ring, dividend, divisor).quotient
}

fn gcd(ring: &Ring, a: &Poly, b: &Poly) -> Poly {
    let (mut a, mut b) = (a.clone(), b.clone());
    while !b.is_zero() {
        (b, a) = (ring.normalise(&plain_division(ring, &a, &b).remainder), b);
    }
    ring.normalise(&a)
}

/// Leaves each prime power with the one modulus that has the most of it, without factorising.
fn coprime_parts(ring: &Ring, moduli: &[Poly]) -> Vec<Poly> {
    let mut parts: Vec<Poly> = moduli.iter().map(|modulus| ring.normalise(modulus)).collect();
    for later in 1..parts.len() {
        for earlier in 0..later {
            parts[later] = exactly(ring, &parts[later], &gcd(ring, &parts[earlier], &parts[later]));
            loop {
                let shared = gcd(ring, &parts[earlier], &parts[later]);
                if shared.is_one() {
                    break;
                }
                parts[earlier] = exactly(ring, &parts[earlier], &shared);
                parts[later] = &parts[later] * shared;
            }
        }
    }
    parts
}
