//! Judges bounds on the size of a code.

use super::values::integer;
use crate::mark::answer::Answer;
use crate::mark::finding::{Finding, Judged};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::problem::linear::CodeBoundsAnswer as Fields;
use crate::trace::linear::CodeBounds;

impl Judge for CodeBounds {
    fn judge(&self, _: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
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
