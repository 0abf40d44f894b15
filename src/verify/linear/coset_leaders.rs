//! Checks coset leaders against the least weight of each syndrome.

use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::algebra::syndromes::tally;
use crate::algebra::{budget, limits, vectors};
use crate::problem::linear::{self as given, Chance, Channel, CosetMethod, LinearCode};
use crate::trace::linear::{Coset, CosetLeaders, Model};
use crate::verify::codes::paired;
use crate::verify::{Check, Checked, ensure, ensure_all};

pub(super) fn check_cosets(
    cosets: &[Coset],
    code: &LinearCode,
    model: &Model,
    least: &[u8],
) -> Checked {
    let (space, radius) = (code.space(), tally(least).len() - 1);
    ensure(space.ball(radius) <= limits::LISTING.into(), "the table is past the limit")?;
    let syndrome = |word: &[_]| model.checks(code).times(code.domain(), word);
    let is_leader = |word: &[_]| {
        vectors::weight(word) == usize::from(least[code.syndromes().number(&syndrome(word))])
    };
    let in_order = |a: &[_], b: &[_]| Coset::order(a) < Coset::order(b);
    for coset in cosets {
        let fits = |word: &Vec<_>| {
            word.len() == code.n() && syndrome(word) == coset.syndrome && is_leader(word)
        };
        ensure(
            !coset.leaders.is_empty() && coset.leaders.iter().all(fits),
            "a word does not lead its coset",
        )?;
        ensure(coset.leaders.is_sorted_by(|a, b| in_order(a, b)), "the leaders are out of order")?;
    }
    ensure(
        cosets.is_sorted_by(|a, b| in_order(&a.leaders[0], &b.leaders[0])),
        "the cosets are out of order",
    )?;
    let syndromes: std::collections::BTreeSet<_> =
        cosets.iter().map(|coset| &coset.syndrome).collect();
    ensure_all!(
        "each coset must come once",
        syndromes.len() == least.len(),
        cosets.len() == least.len()
    )?;
    let all = (0..=radius)
        .flat_map(|weight| space.of_weight(weight))
        .filter(|word| is_leader(word))
        .count();
    ensure_all!(
        "a leader is missing",
        cosets.iter().map(|coset| coset.leaders.len()).sum::<usize>() == all
    )
}

/// The chance that the error is one of some patterns, which are counted by their weights.
pub(super) fn check_chance(
    chance: &Chance,
    channel: &Channel,
    code: &LinearCode,
    counts: impl Iterator<Item = (usize, UBig)>,
) -> Checked {
    budget::spend((code.n() as u64).pow(3));
    let (kept, changed) =
        (RBig::ONE - &channel.p.0, &channel.p.0 / RBig::from(code.space().q() - 1));
    let terms = counts.filter(|(_, count)| !count.is_zero());
    let total = terms.fold(RBig::ZERO, |sum, (weight, count)| {
        sum + changed.pow(weight as isize) * kept.pow((code.n() - weight) as isize) * count
    });
    ensure_all!("the chance is wrong", *chance == Chance(total))
}

impl Check for CosetLeaders {
    fn proves(&self, given::CosetLeaders { code, method, channel }: &Self::Given) -> Checked {
        self.code.check(code)?;
        let least = code.space().coset_weights(self.code.checks(code));
        ensure_all!("a count of cosets is wrong", self.weights == tally(&least))?;
        ensure(
            self.cosets.is_some() || *method != Some(CosetMethod::StandardArray),
            "the array is missing",
        )?;
        self.cosets.iter().try_for_each(|cosets| check_cosets(cosets, code, &self.code, &least))?;
        paired(&self.correct, channel.as_ref(), "correct")?.map_or(Ok(()), |(chance, channel)| {
            check_chance(
                chance,
                channel,
                code,
                self.weights.iter().map(|&count| count.into()).enumerate(),
            )
        })
    }
}
