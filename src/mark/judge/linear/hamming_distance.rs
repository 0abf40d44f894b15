//! Judges weights and distances.

use dashu_int::UBig;

use super::values::sequence;
use crate::mark::answer::Answer;
use crate::mark::finding::{Finding, Judged};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::linear::HammingDistanceAnswer as Fields;
use crate::trace::linear::HammingDistance;

impl Judge for HammingDistance {
    fn judge(&self, _: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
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
