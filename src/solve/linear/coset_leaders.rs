//! Finds coset leaders by going through the words in order of weight.

use super::bases::model;
use crate::algebra::syndromes::tally;
use crate::algebra::{limits, vectors};
use crate::problem::Refusal;
use crate::problem::linear::{self as given, LinearCode};
use crate::solve::Solve;
use crate::trace::linear::{Coset, CosetLeaders, Model};

/// Whether a teacher would make the table of syndromes unasked, given the covering radius.
pub(super) fn is_tabulated(code: &LinearCode, radius: usize) -> bool {
    code.syndromes().count() <= 32 && code.space().ball(radius) <= limits::LISTING.into()
}

pub(super) fn cosets(code: &LinearCode, model: &Model) -> Vec<Coset> {
    let (checks, syndromes) = (model.checks(code), code.syndromes());
    let (mut cosets, mut rows) = (Vec::<Coset>::new(), vec![None; syndromes.count()]);
    for weight in 0..=code.n() {
        if cosets.len() == rows.len() {
            break;
        }
        let mut words = code.space().of_weight(weight);
        words.sort_by_cached_key(|word| Coset::order(word));
        for word in words {
            let syndrome = checks.times(code.domain(), &word);
            let row = *rows[syndromes.number(&syndrome)].get_or_insert(cosets.len());
            match cosets.get_mut(row) {
                None => cosets.push(Coset { syndrome, leaders: vec![word] }),
                Some(coset) if vectors::weight(&coset.leaders[0]) == weight => {
                    coset.leaders.push(word)
                }
                Some(_) => {}
            }
        }
    }
    cosets
}

impl Solve for CosetLeaders {
    fn solve(given::CosetLeaders { code, channel, .. }: &Self::Given) -> Result<Self, Refusal> {
        let (model, space) = (model(code, false)?, code.space());
        let weights = tally(&space.coset_weights(model.checks(code)));
        let counts: Vec<_> = weights.iter().map(|&count| count.into()).collect();
        Ok(Self {
            cosets: (space.ball(weights.len() - 1) <= limits::LISTING.into())
                .then(|| cosets(code, &model)),
            correct: channel.as_ref().map(|channel| channel.chance(space, &counts)),
            code: model,
            weights,
        })
    }
}
