//! Judges the kinds that are marked by comparison alone.

use super::Judge;
use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::Judged;
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::problem::{Expected, Given, MarkedByComparison};
use crate::trace::Proof;

impl<P: Proof<Given: MarkedByComparison>> Judge for P {
    fn judge(&self, given: &P::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        let part = answer.main(P::Given::KIND.answer[0].name)?;
        let (elements, finish) = match P::Given::expected(self.answer(given)) {
            Expected::Verdict(yes) => return part.says(Question { yes: part.field, no: "" }, yes),
            Expected::Elements(elements) => (elements, Finish::Any),
            Expected::ReducedElements(elements) => (elements, Finish::Reduced),
        };
        Reader::of_constants(setting, finish).same_set(&part, &elements, |_| None)
    }
}
