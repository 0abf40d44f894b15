//! The roots of a polynomial in its ring of coefficients.

use super::cantor_zassenhaus::root_gcd;
use super::rational::{FEW, MANY};
use super::rational_roots::candidates;
use super::root_lifting::root_lifting;
use super::trial::{HAND_ELEMENTS, all_values, values};
use super::{degree, factorisation, quotient};
use crate::algebra::{Domain, Poly, Ring, Scalar, budget, integers, limits};
use crate::problem::factoring::{self as given, RootsMethod as Method};
use crate::problem::{Choice, Refusal};
use crate::solve::Solve;
use crate::trace::Over;
use crate::trace::factoring::{Multiplicities, Power, RootSearch, Roots, Value};

/// A search, and the roots that it finds.
pub(super) type Found = (RootSearch, Vec<Scalar>);

const LARGEST_MODULUS: u64 = 1024;

impl Solve for Roots {
    fn solve(given: &given::Roots) -> Result<Self, Refusal> {
        let (ring, f) = (&given.ring, &given.f);
        let Some(method) = given.method else {
            return roots(ring, f);
        };
        by_method(ring, f, method).map(|found| concluded(f, found)).map_err(|reason| {
            let works = |other: &Method| {
                let briefly =
                    budget::optional(limits::SOLVING_WORK / 4, || by_method(ring, f, *other));
                briefly.is_some_and(|found| found.is_ok())
            };
            Refusal::method(method, reason, Method::ALL.iter().copied().filter(works))
        })
    }
}

/// By the method that a teacher would choose.
pub(super) fn roots(ring: &Ring, f: &Poly) -> Result<Roots, Refusal> {
    let domain = ring.domain;
    let by_trial = || every_element(f, if f.is_zero() { limits::LISTING } else { HAND_ELEMENTS });
    let found = match constant(f).or_else(by_trial) {
        Some(found) => found,
        None if f.is_zero() => return Err(too_many_roots()),
        None if domain.is_finite() && !domain.is_field() => root_lifting(ring, f)?,
        None if domain.is_finite() && degree(f) > 1 => {
            let (search, linears) = root_gcd(ring, f);
            (RootSearch::RootGcd(search), linears.iter().map(|g| -g.coefficient(0)).collect())
        }
        None => match rational_roots(f, None) {
            Some(found) => found,
            None => linear_factors(ring, f)?,
        },
    };
    Ok(concluded(f, found))
}

pub(super) fn too_many_roots() -> Refusal {
    let cause = format!("the roots would pass the limit of {} in a list", limits::LISTING);
    Refusal::at("f", cause, "use a smaller modulus, or a polynomial with fewer roots")
}

fn by_method(ring: &Ring, f: &Poly, method: Method) -> Result<Found, &'static str> {
    match (method, ring.domain) {
        (Method::Trial, domain) if domain.is_finite() => constant(f)
            .or_else(|| every_element(f, limits::LISTING))
            .ok_or("the ring is past the limit of 4096 elements in a table"),
        (Method::Trial, _) => Err("the ring has infinitely many elements"),
        (Method::RationalRoots, Domain::Integers | Domain::Rationals) => constant(f)
            .or_else(|| rational_roots(f, Some(limits::LISTING)))
            .ok_or("its candidates are past the limit on a table, or on the integers that are factored"),
        (Method::RationalRoots, _) => Err("it works only over Z and Q"),
        (Method::ModN, Domain::Integers) => constant(f)
            .or_else(|| no_root_mod_n(ring, f))
            .ok_or("there is a root modulo every n up to the limit of 1024"),
        (Method::ModN, _) => Err("it works only over Z"),
    }
}

fn concluded(f: &Poly, (search, mut roots): Found) -> Roots {
    roots.sort();
    let multiplicities = (f.domain().is_field() && !f.is_zero()).then(|| {
        let (mut linear, mut rest) = (Vec::new(), f.clone());
        for root in &roots {
            let mut part = Power { factor: Poly::linear(root), power: 0 };
            while rest.at(root).is_zero() {
                rest = quotient(&rest, &part.factor);
                part.power += 1;
            }
            linear.push(part);
        }
        Multiplicities { linear, rest }
    });
    Roots { f: f.clone(), search, roots, multiplicities }
}

fn constant(f: &Poly) -> Option<Found> {
    (f.degree() == Some(0)).then(|| (RootSearch::NonZeroConstant, Vec::new()))
}

fn every_element(f: &Poly, most: usize) -> Option<Found> {
    let values = all_values(f, most)?;
    let roots = Value::roots(&values).cloned().collect();
    Some((RootSearch::EveryElement { values }, roots))
}

/// Over Z or Q. With no `most` candidates set, only where a table is the shortest way.
fn rational_roots(f: &Poly, most: Option<usize>) -> Option<Found> {
    let domain = Some(f.domain()).filter(|domain| domain.is_within_rationals())?;
    let (content, power) = (f.content(), f.terms().next()?.0);
    let reduced = quotient(f, &Poly::monomial(content.clone(), power));
    let most = most.unwrap_or(match degree(&reduced) {
        0 | 1 => 0,
        2 => FEW,
        _ => MANY,
    });
    let candidates = candidates(&reduced, most)?;
    let values = values(&reduced, candidates.points(domain));
    let roots = Value::roots(&values).cloned().chain((power > 0).then(|| domain.zero())).collect();
    Some((RootSearch::RationalRoots { content, power, reduced, candidates, values }, roots))
}

/// By the Chinese remainder theorem the least modulus that works is a prime power.
fn no_root_mod_n(ring: &Ring, f: &Poly) -> Option<Found> {
    (2..=LARGEST_MODULUS).filter(|&n| integers::prime_power(n.into()).is_some()).find_map(|n| {
        let residues = ring.over(Domain::modular(n));
        let reduced = f.moved_to(residues.domain)?;
        let found = constant(&reduced).or_else(|| every_element(&reduced, n as usize));
        let proof = concluded(&reduced, found.filter(|(_, roots)| roots.is_empty())?);
        Some((RootSearch::NoRootModN { n, reduced: Over::new(&residues, proof) }, Vec::new()))
    })
}

fn linear_factors(ring: &Ring, f: &Poly) -> Result<Found, Refusal> {
    let factorisation = Box::new(factorisation(ring, f)?);
    let linear = factorisation
        .factors
        .iter()
        .filter(|part| degree(&part.factor) == 1 && part.factor.is_monic());
    let roots = linear.map(|part| -part.factor.coefficient(0)).collect();
    Ok((RootSearch::LinearFactors { factorisation }, roots))
}
