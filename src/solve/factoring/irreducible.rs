//! `irreducible` by the method that is asked for.

use super::eisenstein::{eisenstein, shift};
use super::irreducibility::{best, irreducibility, prepared};
use super::modular::{degree_patterns, mod_p, patterns};
use super::quartic::equate_coefficients;
use super::rabin::{Powers, rabin};
use super::rational::{FEW, by_lifting, primes_worth_trying};
use super::rational_roots::rational_roots;
use super::split::power_of_x;
use super::trial::{HAND_ELEMENTS, all_values, found_roots};
use super::{Aim, degree, finite};
use crate::algebra::{Domain, Poly, Ring, budget, limits};
use crate::problem::factoring::{self as given, IrreducibleMethod as Method};
use crate::problem::{Choice, Refusal};
use crate::solve::Solve;
use crate::trace::factoring::{Argument, Irreducibility, Irreducible};

/// The argument, or why the method gives none.
type Attempt = Result<Argument, &'static str>;

const AIM: Aim = Aim::OneFactor;
const MOST_DIVISIONS: usize = 1024;
const LARGEST_PRIME: u64 = 1000;
const MOST_PATTERNS: usize = 40;
const HIGH_DEGREE: &str = "there is no root, and that settles only degrees 2 and 3";
const MANY_CANDIDATES: &str =
    "its candidates are past the limit on a table, or on the integers that are factored";

impl Solve for Irreducible {
    fn solve(given: &given::Irreducible) -> Result<Self, Refusal> {
        let (ring, f) = (&given.ring, &given.f);
        let Some(method) = given.method else {
            return Ok(Self(irreducibility(ring, f)));
        };
        by_method(ring, f, method).map(Self).map_err(|reason| {
            let briefly =
                |method| budget::optional(limits::SOLVING_WORK / 16, || by_method(ring, f, method));
            let others = Method::ALL.iter().filter(|other| **other != method);
            let able: Vec<_> =
                others.filter_map(|&other| Some((other, briefly(other)?.ok()?))).collect();
            let reducible = able.iter().any(|(_, proof)| proof.factor().is_some());
            let reason = match reducible && method.suits(ring.domain) {
                true => "the polynomial is reducible, and this method does not find a factor",
                false => reason,
            };
            Refusal::method(method, reason, able.into_iter().map(|(other, _)| other))
        })
    }
}

fn by_method(ring: &Ring, f: &Poly, method: Method) -> Result<Irreducibility, &'static str> {
    match method {
        _ if method.suits(ring.domain) => prepared(ring, f, &|ring, f| attempt(ring, f, method)),
        Method::TrialDivision | Method::Rabin => Err("it works only over a finite field"),
        _ => Err("it works only over Z and Q"),
    }
}

fn attempt(ring: &Ring, f: &Poly, method: Method) -> Attempt {
    let finds_x = matches!(
        method,
        Method::Roots
            | Method::TrialDivision
            | Method::RationalRoots
            | Method::Coefficients
            | Method::Hensel
    );
    if let Some(split) = power_of_x(f).filter(|_| finds_x) {
        return Ok(split.into());
    }
    match method {
        Method::Roots if ring.domain.is_finite() => match all_values(f, 4 * HAND_ELEMENTS) {
            Some(values) => finite::by_values(ring, f, &values, AIM).ok_or(HIGH_DEGREE),
            None => finite::by_root_gcd(ring, f).ok_or(HIGH_DEGREE),
        },
        Method::Roots if ring.domain != Domain::Rationals => Ok(best(ring, f, AIM)),
        Method::TrialDivision => {
            by_trial_division(ring, f).ok_or("its divisors are past the limit of 1024")
        }
        Method::Rabin => Ok(by_rabin(ring, f)),
        Method::Roots | Method::RationalRoots | Method::Coefficients => {
            by_candidates(ring, f, method)
        }
        Method::Eisenstein => eisenstein(f)
            .map(Argument::Eisenstein)
            .ok_or("no prime is found that meets the conditions"),
        Method::Shift => (eisenstein(f).map(Argument::Eisenstein))
            .or_else(|| shift(f).map(Argument::Shift))
            .ok_or("no shift is found after which Eisenstein's criterion applies"),
        Method::ModP => mod_p(ring, f, LARGEST_PRIME)
            .map(Argument::ModP)
            .ok_or("no prime up to the limit of 1000 keeps it irreducible"),
        Method::DegreePatterns => by_patterns(ring, f)
            .ok_or("the degrees modulo the first 40 primes leave room for a factor"),
        Method::Hensel => {
            Ok(by_lifting(ring, f, patterns(ring, f).take(primes_worth_trying(f)).collect(), AIM))
        }
    }
}

fn by_trial_division(ring: &Ring, f: &Poly) -> Option<Argument> {
    let values = all_values(f, MOST_DIVISIONS)?;
    match found_roots(ring, f, None, &values, AIM) {
        Some(split) => Some(split.into()),
        None => finite::by_division(ring, f, values, MOST_DIVISIONS, AIM),
    }
}

fn by_rabin(ring: &Ring, f: &Poly) -> Argument {
    let test = rabin(ring, f, &mut Powers::modulo(f));
    match (!test.passes()).then(|| best(ring, f, AIM)) {
        Some(Argument::Reducible { split }) => Argument::RabinFails { test, split },
        _ => Argument::RabinPasses { test },
    }
}

fn by_candidates(ring: &Ring, f: &Poly, method: Method) -> Attempt {
    let equate = method == Method::Coefficients;
    match rational_roots(ring, f, limits::LISTING, AIM).ok_or(MANY_CANDIDATES)? {
        Err(split) => Ok(Argument::Reducible { split }),
        Ok(roots) if degree(f) < 4 => Ok(Argument::NoRationalRoots { roots }),
        Ok(roots) if equate && degree(f) == 4 => {
            equate_coefficients(f, &roots, limits::LISTING).ok_or(MANY_CANDIDATES)
        }
        Ok(_) if equate => Err("it goes only as far as degree 4"),
        Ok(_) => Err(HIGH_DEGREE),
    }
}

/// Compares real patterns if it can, and not a prime that settles it alone.
fn by_patterns(ring: &Ring, f: &Poly) -> Option<Argument> {
    let (mut split, mut whole) = (Vec::new(), Vec::new());
    for pattern in patterns(ring, f).take(MOST_PATTERNS) {
        if pattern.degrees.len() == 1 { &mut whole } else { &mut split }.push(pattern);
        if let Some(proof) = degree_patterns(&split, None) {
            return Some(Argument::DegreePatterns(proof));
        }
    }
    let roots = || rational_roots(ring, f, 4 * FEW, AIM)?.ok();
    let proof = degree_patterns(&whole, None).or_else(|| degree_patterns(&split, roots().as_ref()));
    proof.map(Argument::DegreePatterns)
}
