//! Judges answers to `trace-and-norm`.

use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::fields::TraceAndNormAnswer as Fields;
use crate::trace::fields::TraceAndNorm;

impl Judge for TraceAndNorm {
    fn judge(&self, _: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        let reader = Reader::of_constants(setting, Finish::Reduced);
        answer
            .each(vec![(Fields::trace, &self.trace), (Fields::norm, &self.norm)], |part, right| {
                reader.equals(part, &right.clone().into(), |_| Ok(()))
            })
    }
}
