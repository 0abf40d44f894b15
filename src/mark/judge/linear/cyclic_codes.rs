//! Judges a list of cyclic codes.

use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::linear::CyclicCodesAnswer as Fields;
use crate::trace::Proof;
use crate::trace::linear::CyclicCodes;

impl Judge for CyclicCodes {
    fn judge(&self, given: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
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
