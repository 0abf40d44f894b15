//! Judges answers to `elements`.

use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::rings::{self as given, ElementsAnswer as Fields};
use crate::trace::Proof;
use crate::trace::rings::Elements;

impl Judge for Elements {
    fn judge(&self, given: &given::Elements, setting: &Setting, answer: &mut Answer) -> Judged {
        let elements = self.answer(given).elements;
        let is_count = answer.bare().is_some_and(|bare| bare.parse::<usize>().is_ok());
        answer.assign(if is_count { Fields::count } else { Fields::elements });
        answer.check(Fields::count, |part| part.counts(elements.len()))?;
        Reader::new(setting, Finish::Reduced).same_set(
            &answer.need(Fields::elements)?,
            &elements,
            |_| None,
        )
    }
}
