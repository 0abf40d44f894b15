//! Judges answers to `primitive-elements`.

use crate::algebra::Poly;
use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::fields as given;
use crate::trace::fields::PrimitiveElements;

pub(super) fn elements(
    field: &'static str,
    finish: Finish,
    setting: &Setting,
    answer: &mut Answer,
) -> Judged {
    let expected: Vec<Poly> = setting.expected(field);
    Reader::of_constants(setting, finish).same_set(&answer.main(field)?, &expected, |_| None)
}

impl Judge for PrimitiveElements {
    fn judge(
        &self,
        _: &given::PrimitiveElements,
        setting: &Setting,
        answer: &mut Answer,
    ) -> Judged {
        elements("elements", Finish::Any, setting, answer)
    }
}
