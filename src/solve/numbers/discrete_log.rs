//! Discrete logarithms, by a table, by baby and giant steps, or one prime at a time.

use std::iter::successors;

use foldhash::HashMap;

use crate::algebra::{Scalar, budget, integers, limits};
use crate::problem::numbers::{self as given, LogMethod};
use crate::problem::{Choice, Refusal, Theorem};
use crate::solve::Solve;
use crate::solve::choice::{allows, has_table};
use crate::solve::fields::{element_order, prime_powers};
use crate::trace::Over;
use crate::trace::fields::{ElementOrder, PrimePower};
use crate::trace::numbers::{Collision, Digit, DiscreteLog, LogResidue, PohligHellman};
use crate::trace::rings::Crt;

/// A person would list this many powers before thinking of a method.
const SHORT_TABLE: usize = 16;
/// Up to this order, baby and giant steps are fewer than the powers that Pohlig–Hellman takes.
const FEW_STEPS: u64 = 150;

impl Solve for DiscreteLog {
    fn solve(given: &given::DiscreteLog) -> Result<Self, Refusal> {
        let order = element_order(&given.base);
        let method = given.method.unwrap_or_else(|| usual_method(given, order.order));
        by_method(given, &order, method).ok_or_else(|| {
            let reason = match method {
                LogMethod::Table => "the table would pass the limit of 4096 rows",
                LogMethod::BabyStepGiantStep => "the order of the base is past the limit of 2^40",
                LogMethod::PohligHellman => {
                    "the order of the base has a prime factor past the limit of 2^40"
                }
            };
            let works =
                |other: &LogMethod| *other != method && by_method(given, &order, *other).is_some();
            match given.method {
                Some(_) => {
                    Refusal::method(method, reason, LogMethod::ALL.iter().copied().filter(works))
                }
                None => Refusal::at("base", reason, "use a smaller field"),
            }
        })
    }
}

fn usual_method(given: &given::DiscreteLog, order: u64) -> LogMethod {
    let most = if has_table(given.field) { 4 * SHORT_TABLE } else { SHORT_TABLE };
    let has_parts = !integers::is_prime(order) && allows(Theorem::REMAINDERS);
    match () {
        () if table(given, most).is_some() => LogMethod::Table,
        () if order > FEW_STEPS && has_parts || order > limits::SEARCH_STEPS.pow(2) => {
            LogMethod::PohligHellman
        }
        () => LogMethod::BabyStepGiantStep,
    }
}

fn by_method(
    given: &given::DiscreteLog,
    order: &ElementOrder,
    method: LogMethod,
) -> Option<DiscreteLog> {
    let (power, order) = (given.element.pow(order.order), order.clone());
    Some(match method {
        _ if method == LogMethod::Table || given.base.is_one() => {
            DiscreteLog::LogByTable { powers: table(given, limits::LISTING)? }
        }
        _ if !power.is_one() => DiscreteLog::LogRuledOut { order, power },
        LogMethod::PohligHellman => DiscreteLog::PohligHellman(pohlig_hellman(given, order)?),
        _ => DiscreteLog::BabyStepGiantStep {
            collision: collision(&given.base, order.order, &given.element)?,
            order,
        },
    })
}

fn table(
    given::DiscreteLog { base, element, .. }: &given::DiscreteLog,
    most: usize,
) -> Option<Vec<Scalar>> {
    let next =
        |power: &Scalar| Some(power * base).filter(|next| power != element && !next.is_one());
    let powers: Vec<_> = successors(Some(base.domain().one()), next).take(most + 1).collect();
    (powers.len() <= most).then_some(powers)
}

/// The element is a power of the base, which has this order.
fn collision(base: &Scalar, order: u64, element: &Scalar) -> Option<Collision> {
    let m = Some(integers::ceiling_root(order)).filter(|m| *m <= limits::SEARCH_STEPS)?;
    budget::spend(100 * m);
    let multiples = |first: &Scalar, by: Scalar| {
        successors(Some(first.clone()), move |last| Some(last * &by)).zip(0..m)
    };
    let babies: HashMap<_, _> = multiples(&base.domain().one(), base.clone())
        .map(|(power, j)| (power.index(), j))
        .collect();
    let stride = base.pow(m).inverse()?;
    let (giant, baby) = multiples(element, stride.clone())
        .find_map(|(value, i)| Some((i, *babies.get(&value.index())?)))?;
    Some(Collision { m, stride, giant, baby })
}

fn pohlig_hellman(given: &given::DiscreteLog, order: ElementOrder) -> Option<PohligHellman> {
    let (n, primes) = (order.order, prime_powers(order.order));
    let residue = |&PrimePower { prime, power }: &PrimePower| {
        let (generator, mut digits, mut residue) = (given.base.pow(n / prime), Vec::new(), 0);
        for place in (0..power).map(|k| prime.pow(k)) {
            let target = given.element.divided_by(&given.base.pow(residue))?.pow(n / place / prime);
            let digit = collision(&generator, prime, &target)?.exponent();
            residue += digit * place;
            digits.push(Digit { target, digit });
        }
        Some(LogResidue { generator, digits, residue })
    };
    let residues: Vec<_> = primes.iter().map(residue).collect::<Option<_>>()?;
    let mut work =
        PohligHellman { exponent: residues[0].residue, order, primes, residues, system: None };
    if work.primes.len() > 1 {
        let congruences = work.congruences();
        let system = Crt::solve(&congruences).ok()?;
        work.exponent = system.solution()?.0.leading().to_integer()?.try_into().ok()?;
        work.system = Some(Over::new(&congruences.ring, system));
    }
    Some(work)
}
