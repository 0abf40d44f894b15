//! Splits a polynomial until every piece is proved irreducible.

use std::collections::{BTreeMap, BTreeSet};

use super::irreducibility::{best, concluded};
use super::{Aim, degree};
use crate::algebra::{Domain, Poly, Ring};
use crate::notation::Printer;
use crate::problem::Refusal;
use crate::trace::Over;
use crate::trace::factoring::{
    Argument, Decomposition, Factorisation, IrreducibleFactor, Power, Reason,
};

/// For a non-zero f in Z\[x\] or over a field. Over R and C it refuses what radicals do not split.
pub(crate) fn factorisation(ring: &Ring, f: &Poly) -> Result<Factorisation, Refusal> {
    let field = Factorisation::working_ring(ring);
    let working = decomposition(&field, &f.moved_to(field.domain).expect("Q holds Z"))?;
    let standard = |piece: &IrreducibleFactor| {
        let factor = piece.factor.moved_to(ring.domain).expect("a piece is primitive");
        Power { factor: factor.monic(), power: piece.power }
    };
    let mut factors: Vec<_> = working.pieces.iter().map(standard).collect();
    factors.sort_by(|a, b| a.factor.cmp(&b.factor));
    let unit = if ring.domain == Domain::Integers { f.content() } else { f.leading() };
    Ok(Factorisation { f: f.clone(), working: Over::new(&field, working), unit, factors })
}

fn decomposition(ring: &Ring, f: &Poly) -> Result<Decomposition, Refusal> {
    let start = f.normalised();
    let mut waiting = BTreeMap::from_iter((!f.is_constant()).then(|| (start.clone(), 1)));
    let (mut splits, mut pieces, mut proved) = (Vec::new(), Vec::new(), BTreeSet::new());
    // The highest degree goes first, so that a factor that turns up twice is worked once.
    while let Some((factor, power)) = waiting.pop_last() {
        let settled = degree(&factor) == 1 || proved.contains(&factor);
        match (!settled).then(|| best(ring, &factor, Aim::AllFactors)) {
            Some(Argument::Reducible { split }) => {
                let complete =
                    matches!(split.reason, Reason::TrialDivision(_) | Reason::DistinctDegree(_));
                for part in &split.parts {
                    let is_settled = match &split.reason {
                        Reason::CosetSplit(work) => work.proves(&part.factor),
                        _ => complete,
                    };
                    *waiting.entry(part.factor.clone()).or_default() += power * part.power;
                    proved.extend(is_settled.then(|| part.factor.clone()));
                }
                splits.push(*split);
            }
            argument => {
                let proof = argument.map(|argument| concluded(&factor, argument));
                if proof.as_ref().is_some_and(|proof| !proof.is_irreducible()) {
                    return Err(unsplit(ring, f, &factor));
                }
                pieces.push(IrreducibleFactor { factor, power, proof });
            }
        }
    }
    pieces.reverse();
    Ok(Decomposition { constant: f.constant_factor(), start, splits, pieces })
}

fn unsplit(ring: &Ring, f: &Poly, factor: &Poly) -> Refusal {
    let plain_quadratic = degree(factor) == 2 && !factor.has_nested_roots();
    let factor = Printer::canonical(ring).poly(factor);
    let cause = match plain_quadratic {
        true => format!("splitting the factor {factor} needs a square root past the limit of 2^64"),
        false => format!(
            "workings finds no way to split the factor {factor} with square roots and cube roots"
        ),
    };
    let fix = "use the kind `irreducible`, which needs no factor";
    let rationals = ring.over(Domain::Rationals);
    match f.moved_to(Domain::Rationals) {
        Some(_) => {
            let name = Printer::canonical(&rationals).ring(&rationals);
            Refusal::at("f", cause, format!("work in `{name}`, or {fix}"))
        }
        None => Refusal::at("f", cause, fix),
    }
}
