//! Judges answers to `elements`.

use crate::algebra::Poly;
use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::rings as given;
use crate::trace::rings::Elements;

impl Judge for Elements {
    fn judge(&self, _: &given::Elements, setting: &Setting, answer: &mut Answer) -> Judged {
        let elements: Vec<Poly> = setting.expected("elements");
        let is_count = answer.bare().is_some_and(|bare| bare.parse::<usize>().is_ok());
        answer.assign(if is_count { "count" } else { "elements" });
        answer.check("count", |part| part.counts(elements.len()))?;
        Reader::new(setting, Finish::Reduced)
            .same_set(&answer.need("elements")?, &elements, |_| None)
    }
}
