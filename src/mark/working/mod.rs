//! Finds the first false line of a student's working.
//!
//! A false accusation costs more than a missed slip. So a line is false only if both sides can be
//! read, neither holds an unknown, and no usual reading makes them equal.

mod chains;
mod names;
mod readings;

use serde::Serialize;

use super::finding::shown;
use super::setting::Setting;
use crate::algebra::{Poly, Ring};
use crate::render::quotation;
use chains::{Chain, Side};
use names::Names;
use readings::{Claim, Readings};

#[derive(Debug, Serialize)]
pub(crate) struct FalseLine {
    /// Counted from 1, with blank lines.
    pub(crate) number: usize,
    pub(crate) typed: String,
    /// The ring that the two sides were worked out in.
    pub(crate) ring: Ring,
    /// The values of the sides, where they fit a page.
    pub(crate) left: Option<Poly>,
    pub(crate) right: Option<Poly>,
}

pub(super) fn first_false_line(working: &str, setting: &Setting) -> Option<FalseLine> {
    if working.trim().is_empty() {
        return None;
    }
    let chains = chains::read(working);
    let (mut names, mut readings) = (Names::new(setting, working, &chains), Readings::new(setting));
    for chain in chains {
        readings.assume(chain.mentioned.iter().filter_map(|modulus| names.expand(modulus)));
        if let Some((number, ring, [left, right])) = check(&chain, &mut names, &readings) {
            let typed = quotation(working.lines().nth(number - 1).unwrap_or_default());
            return Some(FalseLine {
                number,
                typed,
                ring,
                left: shown(&left),
                right: shown(&right),
            });
        }
    }
    None
}

/// Checks each link of a chain. One that starts with a new name defines that name.
fn check(
    chain: &Chain,
    names: &mut Names,
    readings: &Readings,
) -> Option<(usize, Ring, [Poly; 2])> {
    let defined = chain.sides.first().and_then(|side| names.definable(&side.text));
    let sides = &chain.sides[usize::from(defined.is_some())..];
    let expanded: Vec<_> = sides.iter().map(|side| names.expand(&side.text)).collect();
    let refutation = |at: usize| {
        let Side { line, modulus, congruent, nearby, .. } = &sides[at];
        // `23 = 2 (mod 3) = 3 (mod 5)` says two things about 23.
        (sides[at - 1].modulus == *modulus).then_some(())?;
        let mut expand = |modulus: &String| names.expand(modulus);
        let claim = Claim {
            sides: [expanded[at - 1].as_ref()?, expanded[at].as_ref()?],
            modulus: modulus.as_ref().map(&mut expand).map_or(Some(None), |m| m.map(Some))?,
            nearby: nearby.iter().filter_map(expand).collect(),
            congruent: *congruent,
        };
        readings.refute(&claim).map(|(ring, values)| (*line, ring, values))
    };
    let refuted = (1..sides.len()).find_map(refutation);
    if let Some(name) = defined.filter(|_| !sides.is_empty()) {
        let is_exact = sides.iter().all(|side| side.modulus.is_none() && !side.congruent);
        names.define(name, expanded.into_iter().flatten().next_back().filter(|_| is_exact));
    }
    refuted
}
