//! The minimum distance of a code with a generator, or the best bounds that little work gives.

use std::collections::{BTreeMap, HashMap};
use std::ops::ControlFlow::{Break, Continue};

use crate::algebra::{Multiples, Poly};
use crate::problem::Refusal;
use crate::problem::codes::Code;
use crate::solve::linear::cyclic_zeros;
use crate::trace::codes::{Distance, LowerBound, WeightCount};

/// A person can weigh this many codewords.
const FEW_CODEWORDS: u128 = 64;

pub(crate) fn distance(code: &Code, generator: &Poly) -> Distance {
    let multiples = code.multiples(generator);
    let designed = code.zeros().map(|zeros| zeros.longest_run());
    let cyclic = (designed.is_none() && multiples.count() > FEW_CODEWORDS)
        .then(|| cyclic_zeros(generator, code.n))
        .flatten();
    let run = designed.or(cyclic.as_ref().map(|zeros| zeros.run));
    let by_zeros = |run| {
        cyclic.map_or(LowerBound::BchBound { run }, |zeros| LowerBound::CyclicBound { zeros })
    };
    let bound = run.map_or(1, |run| run.length + 1);
    let witness = light_codeword(multiples, bound);
    let upper = witness.weight();
    let by_halves = match multiples.can_halve(upper - 1) {
        true => multiples.patterns(code.n - 1, (upper - 1) / 2),
        false => u128::MAX,
    };
    let by_weighing = multiples.are_few() && multiples.count() <= by_halves.max(FEW_CODEWORDS);
    match run {
        Some(run) if upper == bound || !by_weighing && !multiples.can_halve(bound) => {
            bounded(by_zeros(run), bound, witness)
        }
        _ if by_weighing => {
            let (weights, lightest) = weigh_all(multiples, witness);
            bounded(LowerBound::WeightCounts { weights }, lightest.weight(), lightest)
        }
        _ => {
            let (lower, lighter) = rule_out_weights(multiples, bound, upper);
            let argument = match run {
                Some(run) if lower == bound => by_zeros(run),
                _ => LowerBound::NoLighterMultiple,
            };
            bounded(argument, lower, lighter.unwrap_or(witness))
        }
    }
}

/// The proof of a distance that the question gives.
pub(super) fn confirmed(code: &Code, generator: &Poly, given: usize) -> Result<Distance, Refusal> {
    let found = distance(code, generator);
    let (cause, fix) = match (found.lower, found.upper) {
        (lower, upper) if lower == given && upper == given => return Ok(found),
        (lower, upper) if lower == upper => (
            format!("the minimum distance is {lower}, and not {given}"),
            format!("write `distance = {lower}`"),
        ),
        (lower, upper) => (
            format!("this distance cannot be confirmed: only {lower} ≤ d ≤ {upper} is proved"),
            "leave `distance` out".into(),
        ),
    };
    Err(Refusal::at("distance", cause, fix))
}

pub(super) fn bounded(argument: LowerBound, lower: usize, witness: Poly) -> Distance {
    Distance { argument, lower, upper: witness.weight(), witness, corrects: (lower - 1) / 2 }
}

/// The lightest of the systematic codewords of the lightest messages. None is below `bound`.
fn light_codeword(multiples: Multiples, bound: usize) -> Poly {
    let generator = multiples.generator;
    if generator.weight() == bound {
        return generator.clone();
    }
    let mut lightest = evenly_spaced(multiples).unwrap_or_else(|| generator.clone());
    let mut least = lightest.weight();
    if least == bound {
        return lightest;
    }
    let columns: Vec<_> =
        multiples.remainders().into_iter().enumerate().skip(multiples.checks()).collect();
    let (zero, mut trials) = (Poly::zero(lightest.domain()), 0..multiples.most_patterns() / 2);
    for weight in 1..=columns.len() {
        let search = multiples.sums(&zero, &columns, weight, &mut |remainder, message| {
            if remainder.weight() + weight < least {
                lightest = (-remainder).plus_terms(message);
                least = lightest.weight();
            }
            if least <= bound.max(weight) || trials.next().is_none() {
                Break(())
            } else {
                Continue(())
            }
        });
        if search.is_break() {
            break;
        }
    }
    lightest
}

/// The lightest codeword of evenly spaced ones, if it beats the generator. A narrow-sense BCH code
/// has one for a designed distance that divides its length.
fn evenly_spaced(multiples: Multiples) -> Option<Poly> {
    let Multiples { generator, n, .. } = multiples;
    let domain = generator.domain();
    let spaced = |weight: usize| {
        Poly::new(domain, (0..n).map(|i| domain.integer(i.is_multiple_of(n / weight))))
    };
    let weights = (2..generator.weight()).filter(|&weight| n.is_multiple_of(weight));
    weights.map(spaced).find(|word| word.modulo(generator).is_zero())
}

fn weigh_all(multiples: Multiples, mut lightest: Poly) -> (Vec<WeightCount>, Poly) {
    let (mut counts, mut least) = (BTreeMap::new(), lightest.weight());
    for codeword in multiples.added_to(&Poly::zero(lightest.domain())) {
        let weight = codeword.weight();
        *counts.entry(weight).or_default() += 1;
        if (1..least).contains(&weight) {
            (lightest, least) = (codeword, weight);
        }
    }
    (counts.into_iter().map(|(weight, count)| WeightCount { weight, count }).collect(), lightest)
}

/// The first weight from `lower` on that is not ruled out, with a codeword if one turns up.
fn rule_out_weights(multiples: Multiples, lower: usize, upper: usize) -> (usize, Option<Poly>) {
    let lowest = multiples.generator.lowest_degree();
    let columns: Vec<_> = multiples.remainders().into_iter().enumerate().skip(lowest).collect();
    for weight in lower..upper {
        if !multiples.can_halve(weight) {
            return (weight, None);
        }
        // A codeword can be shifted down and scaled until it starts as the generator does.
        let start = Poly::monomial(multiples.generator.domain().one(), lowest);
        let (mut halves, others) = (HashMap::new(), &columns[1..]);
        let _ = multiples.sums(&columns[0].1, others, (weight - 1) / 2, &mut |sum, half| {
            halves.entry(sum.clone()).or_insert_with(|| half.to_vec());
            Continue::<()>(())
        });
        let zero = Poly::zero(start.domain());
        let found = multiples.sums(&zero, others, weight / 2, &mut |sum, half| {
            halves.get(sum).map_or(Continue(()), |other| {
                Break(start.plus_terms(other) - zero.plus_terms(half))
            })
        });
        if let Break(codeword) = found {
            return (weight, Some(codeword));
        }
    }
    (upper, None)
}
