//! Judges distances, bounds and the list of cyclic codes.

use dashu_int::UBig;

use super::values::{integer, sequence};
use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::{Finding, Judged};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::problem::linear::{CodeBoundsAnswer, CyclicCodesAnswer, HammingDistanceAnswer};
use crate::trace::Proof;
use crate::trace::linear::{CodeBounds, CyclicCodes, HammingDistance};

impl Judge for HammingDistance {
    fn judge(&self, _: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        use HammingDistanceAnswer as Fields;
        let numbers =
            |counts: &[usize]| counts.iter().map(|&count| UBig::from(count)).collect::<Vec<_>>();
        if self.distances.is_empty() {
            answer.assign(Fields::weights);
            answer.take(Fields::distances);
            return sequence(&answer.need(Fields::weights)?, setting, &numbers(&self.weights));
        }
        let missing =
            [Fields::weights, Fields::distances].into_iter().find(|field| !answer.has(field));
        answer.check(Fields::weights, |part| sequence(part, setting, &numbers(&self.weights)))?;
        answer
            .check(Fields::distances, |part| sequence(part, setting, &numbers(&self.distances)))?;
        missing.map_or(Ok(()), |field| Err(Finding::Missing(field)))
    }
}

impl Judge for CodeBounds {
    fn judge(&self, _: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        use CodeBoundsAnswer as Fields;
        let bounds = [
            (Fields::hamming, &self.hamming),
            (Fields::singleton, &self.singleton),
            (Fields::gilbert, &self.gilbert),
        ];
        answer.spread(&bounds.map(|(field, _)| field), text::clauses);
        let missing = bounds.into_iter().find(|(field, _)| !answer.has(field));
        for (field, bound) in bounds {
            answer.check(field, |part| {
                part.ensure(integer(part, setting)? == bound.0.clone().into(), None)
            })?;
        }
        missing.map_or(Ok(()), |(field, _)| Err(Finding::Missing(field)))
    }
}

impl Judge for CyclicCodes {
    fn judge(&self, given: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        use CyclicCodesAnswer as Fields;
        let Fields { count, generators } = self.answer(given);
        let is_count = answer.bare().is_some_and(|bare| bare.parse::<usize>().is_ok());
        answer.assign(if is_count { Fields::count } else { Fields::generators });
        answer.check(Fields::count, |part| part.counts(count))?;
        if count == 0 && !answer.has(Fields::generators) {
            return Ok(());
        }
        Reader::new(setting, Finish::Any).same_set(
            &answer.need(Fields::generators)?,
            &generators,
            |_| None,
        )
    }
}
