//! Judges coset leaders. Any lightest word of a coset will do.

use std::collections::BTreeSet;

use super::values::{Alphabet, chance, sequence};
use crate::algebra::vectors;
use crate::mark::answer::{Answer, Part};
use crate::mark::finding::{Finding, Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::linear::CosetLeadersAnswer as Fields;
use crate::trace::linear::CosetLeaders;

impl Judge for CosetLeaders {
    fn judge(&self, given: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        let (code, alphabet) = (&given.code, Alphabet::of(given.code.alphabet, setting));
        if let Some(bare) = answer.bare() {
            let is_words = alphabet
                .words(&Part::new(Fields::leaders, bare), code.n())
                .is_ok_and(|words| words.len() > 1);
            answer.assign(if is_words { Fields::leaders } else { Fields::weights });
        }
        let missing = match () {
            () if !answer.has(Fields::weights) && !answer.has(Fields::leaders) => {
                Some(Fields::weights)
            }
            () => (self.correct.is_some() && !answer.has(Fields::correct_decoding))
                .then_some(Fields::correct_decoding),
        };
        answer.check(Fields::weights, |part| {
            sequence(
                part,
                setting,
                &self.weights.iter().map(|&count| count.into()).collect::<Vec<_>>(),
            )
        })?;
        answer.check(Fields::leaders, |part| {
            let (checks, typed) = (self.code.checks(code), alphabet.words(part, code.n())?);
            let least = code.space().coset_weights(checks);
            let coset = |word: &Vec<_>| code.syndromes().number(&checks.times(code.domain(), word));
            part.ensure(
                typed.iter().all(|word| vectors::weight(word) == usize::from(least[coset(word)])),
                Slip::Extra,
            )?;
            part.ensure(
                typed.iter().map(coset).collect::<BTreeSet<_>>().len() == least.len(),
                Slip::Missing,
            )
        })?;
        answer.check(Fields::correct_decoding, |part| {
            self.correct.as_ref().map_or(Ok(()), |right| chance(part, right))
        })?;
        missing.map_or(Ok(()), |field| Err(Finding::Missing(field)))
    }
}
