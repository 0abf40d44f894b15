//! Judges answers to `is-field`.

use crate::mark::answer::Answer;
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::problem::fields as given;
use crate::trace::fields::IsField;

impl Judge for IsField {
    fn judge(&self, _: &given::IsField, setting: &Setting, answer: &mut Answer) -> Judged {
        answer.main("field")?.says(Question { yes: "field", no: "" }, setting.expected("field"))
    }
}
